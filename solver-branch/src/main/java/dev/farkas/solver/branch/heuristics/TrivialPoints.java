package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.method.Method;
import java.util.Arrays;
import java.util.List;

/** Tries all integer columns nearest to 0, at their lower bounds and at their upper ones. */
public final class TrivialPoints extends OneShotHeuristic {

  @Override
  public Method method() {
    return Method.TRIVIAL;
  }

  @Override
  void attempt(SearchView view) {
    double[] last = {};
    for (double[] wanted :
        List.of(new double[view.cost.length], view.domain.lower, view.domain.upper)) {
      double[] guess = new double[wanted.length];
      Arrays.setAll(guess, j -> view.allowed(j, wanted[j]));
      if (!Arrays.equals(guess, last) && !view.hasPoint()) {
        view.offerIfPropagated(guess);
      }
      last = guess;
    }
  }
}
