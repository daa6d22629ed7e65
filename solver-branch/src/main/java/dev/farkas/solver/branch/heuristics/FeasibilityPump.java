package dev.farkas.solver.branch.heuristics;

import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Alternates between rounding a solution of the relaxation, and finding the one nearest to that
 * rounding. The objective takes part at first, and fades.
 *
 * @see "Fischetti, Glover and Lodi, Mathematical Programming 104, 2005"
 * @see "Achterberg and Berthold, Discrete Optimization 4(1), 2007"
 */
public final class FeasibilityPump implements MethodHeuristic {
  private static final int MOST_ROUNDS = 100;
  private static final double FADING = 0.7;

  @Override
  public Method method() {
    return Method.FEASIBILITY_PUMP;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.hasBasis() && !view.hasPoint();
  }

  @Override
  public boolean search(SearchView view) {
    if (!view.solveRelaxation()) {
      return view.meter.isSpent();
    }
    Relaxation relaxation = view.program.relaxation;
    double norm = Math.sqrt(Arrays.stream(view.cost).map(cost -> cost * cost).sum());
    double weight = norm == 0 ? 0 : Math.sqrt(view.integers.length) / norm;
    Set<Integer> seen = new HashSet<>();
    double noise = 0.2;
    for (int round = 0; round < MOST_ROUNDS && !view.meter.isSpent(); round++) {
      Fixing rounded = Rounding.of(view, relaxation.point, noise);
      double[] target = rounded.guess;
      if (!rounded.hasFailed() && view.program.completion.offer(target)) {
        return false;
      }
      int hash = 0;
      for (int j : view.integers) {
        hash = 31 * hash + (int) target[j];
      }
      if (!seen.add(hash)) {
        flipFurthest(view, target);
      }
      weight *= FADING;
      if (relaxation.minimise(distance(view, target, weight)) != SearchStatus.Kind.OPTIMAL) {
        break;
      }
    }
    return view.meter.isSpent();
  }

  /** Leaves a cycle, by the other rounding of some columns that the relaxation resists most. */
  private static void flipFurthest(SearchView view, double[] target) {
    double[] point = view.program.relaxation.point;
    int[] order =
        view.integersBy(j -> -Math.abs(point[j] - target[j]) - 0.3 * view.random.nextDouble());
    for (int k = view.random.nextInt(1, 2 + Math.min(20, order.length / 4)); k-- > 0; ) {
      int j = order[k];
      boolean up = target[j] == view.domain.lower[j] || point[j] > target[j];
      target[j] = view.allowed(j, target[j] + (up ? 1 : -1));
    }
  }

  private static double[] distance(SearchView view, double[] target, double weight) {
    double[] cost = new double[target.length];
    Arrays.setAll(cost, j -> weight * view.cost[j]);
    for (int j : view.integers) {
      // Inside its range a column's distance is not linear, so it is only pulled back.
      double away = Math.signum(view.program.relaxation.point[j] - target[j]);
      double way =
          target[j] == view.domain.lower[j]
              ? 1
              : target[j] == view.domain.upper[j] ? -1 : 0.1 * away;
      cost[j] += way * (1 + 0.01 * view.random.nextDouble());
    }
    return cost;
  }
}
