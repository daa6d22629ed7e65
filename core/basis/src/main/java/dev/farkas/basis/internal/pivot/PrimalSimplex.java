package dev.farkas.basis.internal.pivot;

import dev.farkas.basis.internal.tableau.DevexWeights;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.StallDetector;
import dev.farkas.basis.internal.tableau.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method in doubles, with devex pricing. It keeps the basis feasible by widening
 * the working bounds, which its caller restores.
 */
final class PrimalSimplex extends SimplexMethod {

  private static final int MOST_DEGENERATE = 50;

  private final DevexWeights weights;
  private final PrimalRatioTest ratioTest;

  /** Holds every variable with a gain, and some that had one. */
  private final int[] list;

  private final boolean[] listed;
  private int count;

  PrimalSimplex(Tableau tableau, PivotRow row, IterationBudget budget) {
    super(tableau, row, budget);

    weights = new DevexWeights(tableau);
    ratioTest = new PrimalRatioTest(tableau, column);
    list = new int[tableau.variables];
    listed = new boolean[tableau.variables];
  }

  /** Pivots until the basis is optimal, a column gives a ray, or the steps run out. */
  SearchStatus run(double feasibilityTolerance) {
    weights.reset();
    return run(feasibilityTolerance, "primal simplex", true);
  }

  @Override
  boolean isStalled(StallDetector stall, int pivots) {
    return stall.isLost(-tableau.objective(), tableau.gains(tolerance), pivots);
  }

  @Override
  void perturbAfterStall() {
    ratioTest.perturb(tolerance, budget);
  }

  @Override
  void rebuild() {
    tableau.refactor();
    tableau.computeValues();
    tableau.computeReducedCosts();
    for (int i = 0; i < tableau.rows; i++) {
      double excess = tableau.excess(i);
      if (Math.abs(excess) > tolerance) {
        tableau.widen(i, excess + Math.copySign(tolerance * budget.jitter(), excess));
      }
    }
    for (int j = 0; j < tableau.variables; j++) {
      offer(j);
    }
    row.refresh();
    refactorDue = false;
  }

  private void offer(int j) {
    if (!listed[j] && tableau.gain(j) > tolerance) {
      listed[j] = true;
      list[count++] = j;
    }
  }

  @Override
  @Nullable SearchStatus iterate() {
    int entering = chooseEntering();
    if (entering < 0) {
      return conclude(SearchStatus.OPTIMAL);
    }
    tableau.solveEntering(entering, column);
    return advance(entering);
  }

  private @Nullable SearchStatus advance(int entering) {
    int sign = tableau.reducedCost[entering] < 0 ? 1 : -1;
    double reach = ratioTest.reach(sign, tolerance);
    double range = tableau.upper[entering] - tableau.lower[entering];
    if (range <= reach) {
      if (range == Double.POSITIVE_INFINITY) {
        return conclude(new SearchStatus(SearchStatus.Kind.UNBOUNDED, entering, sign));
      }
      tableau.step(column, sign * range);
      tableau.flip(entering);
      return null;
    }
    int position = ratioTest.choose(sign, reach, PrimalRatioTest.NO_FAVOURITE);
    if (position < 0) {
      return conclude(SearchStatus.STALLED);
    }
    double alpha = column.value[position];
    if (postpones(alpha)) {
      weights.postpone(entering);
      return null;
    }
    row.solve(position);
    row.price();
    double byRow = row.entry(entering);
    if (isNoise(byRow, alpha)) {
      column.value[position] = 0;
      return mayRetry() ? advance(entering) : SearchStatus.STALLED;
    }
    if (needsFreshFactors(byRow, alpha)) {
      return null;
    }
    pivot(position, entering, sign);
    return null;
  }

  private int chooseEntering() {
    int best = -1;
    double bestMerit = 0;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int j = list[k];
      double gain = tableau.gain(j);
      if (gain > tolerance) {
        list[kept++] = j;
        double merit = weights.merit(j, gain);
        if (best < 0 || merit > bestMerit) {
          bestMerit = merit;
          best = j;
        }
      } else {
        listed[j] = false;
      }
    }
    count = kept;
    return best;
  }

  private void pivot(int position, int entering, int sign) {
    int leaving = tableau.basic[position];
    double alpha = column.value[position];
    double fall = sign * alpha;
    double room = ratioTest.room(position, fall);
    if (room < 0) {
      tableau.widen(position, fall > 0 ? room : -room);
    }

    double length = sign * Math.max(room, 0) / Math.abs(alpha);
    boolean drifted = weights.update(position, entering, column, row);
    row.updateReducedCosts(leaving, entering, alpha);
    exchange(position, entering, length, fall <= 0);
    for (int k = 0; k < row.count; k++) {
      offer(row.index[k]);
    }

    tableau.charge(8L * column.count + 3L * count);

    if (drifted) {
      weights.reset();
    }
    if (needsPerturbation(room, MOST_DEGENERATE)) {
      ratioTest.perturb(tolerance, budget);
    }
  }
}
