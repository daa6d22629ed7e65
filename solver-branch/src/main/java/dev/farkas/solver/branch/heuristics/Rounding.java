package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.method.Method;

/** Rounds the relaxation's solution at random, with propagation, and repairs what that breaks. */
public final class Rounding implements MethodHeuristic {
  /** How far a column leans the way that no row resists: from 0 for not at all, to 1 for always. */
  private double caution = 0.95;

  @Override
  public Method method() {
    return Method.ROUNDING;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.relaxed.length > 0;
  }

  @Override
  public boolean search(SearchView view) {
    Propagator rows = view.program.propagator;
    double[] leaning = view.relaxed.clone();
    for (int j : view.integers) {
      int way = (rows.locks(j, true) == 0 ? 1 : 0) - (rows.locks(j, false) == 0 ? 1 : 0);
      leaning[j] += 0.49 * way * caution;
    }
    Fixing fixing = of(view, leaning, (1 - caution) * view.random.nextDouble());
    double before = view.program.cutoff.value();
    if (fixing.hasFailed() || view.program.cutoff.isPromising(leastCost(view, fixing.guess))) {
      fixing.offerOrRepair();
      caution = view.program.cutoff.value() < before ? caution : (1 + 3 * caution) / 4;
    }
    caution *= 0.8;
    return false;
  }

  /**
   * Rounds a point, the columns that are furthest above their lower bounds first.
   *
   * @param noise from 0 for the nearest integer, to 1 for a chance as large as the fraction
   */
  static Fixing of(SearchView view, double[] point, double noise) {
    double[] wanted = point.clone();
    for (int j : view.integers) {
      wanted[j] += 0.98 * noise * (view.random.nextDouble() - 0.5);
    }
    int[] order =
        view.integersBy(
            j ->
                point[j] < view.domain.lower[j] + 1e-6
                    ? 1
                    : -Math.min(1, wanted[j] - view.domain.lower[j]));
    return new Fixing(view, order, j -> wanted[j]);
  }

  /** The continuous columns are taken to cost what they did in the relaxation. */
  private static double leastCost(SearchView view, double[] guess) {
    return view.program.model.objective().terms().dot(guess);
  }
}
