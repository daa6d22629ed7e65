package dev.farkas.solver.branch.heuristics.neighbourhood;

import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * RINS: fixes the columns in which the relaxation agrees with the best point. Beyond those that
 * differ, it frees those with the least reduced costs first.
 *
 * @see "Danna, Rothberg and Le Pape, Mathematical Programming 102, 2005"
 */
public final class Rins extends Neighbourhood {
  @Override
  public Method method() {
    return Method.RINS;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.relaxed.length > 0 && view.hasPoint();
  }

  @Override
  Plan plan(SearchView view) {
    double[] best = view.centre();
    IntPredicate differs = j -> Math.abs(view.relaxed[j] - best[j]) > Relaxation.INTEGRALITY;
    int[] order =
        view.integersBy(j -> differs.test(j) ? -view.random.nextDouble() : reluctance(view, j));
    return new Plan(order, best, (int) Arrays.stream(order).filter(differs).count());
  }
}
