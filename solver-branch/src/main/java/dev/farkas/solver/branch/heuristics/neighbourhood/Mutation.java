package dev.farkas.solver.branch.heuristics.neighbourhood;

import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.method.Method;

/**
 * Frees columns of the best point at random.
 *
 * @see "Rothberg, INFORMS Journal on Computing 19(4), 2007"
 */
public final class Mutation extends Neighbourhood {
  private final boolean fixesZeros;

  /** Takes whether it fixes columns at their lower bounds too, or leaves those to propagation. */
  public Mutation(boolean fixesZeros) {
    this.fixesZeros = fixesZeros;
  }

  @Override
  public Method method() {
    return Method.MUTATION;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.hasPoint();
  }

  @Override
  Plan plan(SearchView view) {
    int[] order = view.integersBy(j -> view.random.nextDouble());
    return new Plan(fixesZeros ? order : support(view, order), view.centre(), 0);
  }
}
