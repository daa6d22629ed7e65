package dev.farkas.solver.branch.heuristics.neighbourhood;

import dev.farkas.solver.branch.heuristics.MethodHeuristic;
import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.method.Method;
import java.util.Arrays;

/**
 * Switches off many of the fixed charges that the best point pays, and solves for the continuous
 * columns again. Where those are most of the program, that is far cheaper than a neighbourhood.
 */
public final class DropHeuristic implements MethodHeuristic {
  private static final double LEAST_SHARE = 0.05;

  /**
   * The share of the charges that it drops, which falls with each call, and faster if that fails.
   */
  private double share = 0.5;

  @Override
  public Method method() {
    return Method.DROP;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.hasPoint() && view.isMostlyContinuous() && share >= LEAST_SHARE;
  }

  @Override
  public boolean search(SearchView view) {
    double[] guess = view.centre().clone();
    int[] order =
        view.integersBy(
            j ->
                (view.relaxed.length == 0 ? 0 : view.relaxed[j]) + 0.01 * view.random.nextDouble());
    int[] charges =
        Arrays.stream(Neighbourhood.support(view, order)).filter(j -> view.cost[j] > 0).toArray();
    for (int k = 0; k < share * charges.length; k++) {
      guess[charges[k]]--;
    }
    Arrays.setAll(guess, j -> view.allowed(j, guess[j]));
    share /= charges.length > 0 && view.offerIfPropagated(guess) ? 1.5 : 2;
    return false;
  }
}
