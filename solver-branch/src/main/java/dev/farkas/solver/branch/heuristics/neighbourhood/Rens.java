package dev.farkas.solver.branch.heuristics.neighbourhood;

import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * RENS: fixes the columns that are whole in the relaxation, and leaves its roundings. Beyond those,
 * it frees the columns with the least reduced costs first.
 *
 * @see "Berthold, Mathematical Programming Computation 6, 2014"
 */
public final class Rens extends Neighbourhood {
  @Override
  public Method method() {
    return Method.RENS;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.relaxed.length > 0;
  }

  @Override
  Plan plan(SearchView view) {
    double[] point = view.relaxed;
    IntToDoubleFunction fraction = j -> Math.abs(point[j] - Math.rint(point[j]));
    IntPredicate isFractional = j -> fraction.applyAsDouble(j) > Relaxation.INTEGRALITY;
    int[] order =
        view.integersBy(
            j ->
                isFractional.test(j)
                    ? -fraction.applyAsDouble(j) * (1 + view.random.nextDouble())
                    : reluctance(view, j));
    return new Plan(order, point, (int) Arrays.stream(order).filter(isFractional).count());
  }
}
