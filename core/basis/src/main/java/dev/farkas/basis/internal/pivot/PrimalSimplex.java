package dev.farkas.basis.internal.pivot;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.DevexWeights;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.StallDetector;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.WorkVector;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method in doubles, with devex pricing. It keeps the basis feasible by widening
 * the working bounds, which its caller restores.
 */
final class PrimalSimplex {

  private static final double SMALL_PIVOT = 1e-6;
  private static final int MOST_POSTPONED = 10;
  private static final int MOST_DEGENERATE = 50;

  private final Tableau tableau;
  private final PivotRow row;
  private final IterationBudget budget;
  private final WorkVector column;
  private final DevexWeights weights;
  private final PrimalRatioTest ratioTest;

  /** Holds every variable with a gain, and some that had one. */
  private final int[] list;

  private final boolean[] listed;
  private int count;
  private double tolerance;
  private boolean suspect;
  private int postponed;
  private int degenerate;

  PrimalSimplex(Tableau tableau, PivotRow row, IterationBudget budget) {
    this.tableau = tableau;
    this.row = row;
    this.budget = budget;
    column = new WorkVector(tableau.rows);
    weights = new DevexWeights(tableau);
    ratioTest = new PrimalRatioTest(tableau, column);
    list = new int[tableau.variables];
    listed = new boolean[tableau.variables];
  }

  /** Pivots until the basis is optimal, a column gives a ray, or the steps run out. */
  SearchStatus run(double feasibilityTolerance) {
    tolerance = feasibilityTolerance;
    postponed = 0;
    weights.reset();
    StallDetector stall = new StallDetector(tableau.rows);
    while (true) {
      int pivots = Math.max(1, tableau.factor.updates());
      rebuild();
      if (stall.isLost(-tableau.objective(), tableau.gains(tolerance), pivots)) {
        if (tolerance > StallDetector.LOOSEST_TOLERANCE) {
          return SearchStatus.STALLED;
        }
        tolerance *= 10;
        tableau.factor.tighten();
        ratioTest.perturb(tolerance, budget);
      }
      budget.report("primal simplex", true);
      SearchStatus verdict;
      do {
        verdict = budget.step() ? iterate() : SearchStatus.STALLED;
      } while (verdict == null && !suspect && !tableau.factor.isStale());
      if (verdict != null) {
        return verdict;
      }
    }
  }

  /** Returns the tolerance of the last run, which is raised when rounding errors exceed it. */
  double tolerance() {
    return tolerance;
  }

  private void rebuild() {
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
    suspect = false;
  }

  private void offer(int j) {
    if (!listed[j] && tableau.gain(j) > tolerance) {
      listed[j] = true;
      list[count++] = j;
    }
  }

  private @Nullable SearchStatus conclude(SearchStatus verdict) {
    suspect = tableau.factor.updates() > 0;
    return suspect ? null : verdict;
  }

  private @Nullable SearchStatus iterate() {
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
    if (Math.abs(alpha) < SMALL_PIVOT && postponed++ < MOST_POSTPONED) {
      weights.postpone(entering);
      return null;
    }
    row.solve(position);
    row.price();
    double byRow = row.entry(entering);
    if (PivotRow.disagree(byRow, alpha, 1e-7)) {
      if (tableau.factor.updates() > 0) {
        suspect = true;
        return null;
      }
      if (PivotRow.disagree(byRow, alpha, 1e-2)) {
        // Even fresh factors cannot tell this entry from zero.
        column.value[position] = 0;
        return postponed++ < 10 * MOST_POSTPONED ? advance(entering) : SearchStatus.STALLED;
      }
      suspect = true;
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
    degenerate = room < 1e-3 * tolerance ? degenerate + 1 : 0;
    double length = sign * Math.max(room, 0) / Math.abs(alpha);
    boolean drifted = weights.update(position, entering, column, row);
    row.updateReducedCosts(leaving, entering, alpha);
    tableau.step(column, length);
    tableau.exchange(
        position, entering, length, alpha, fall > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER);
    row.refresh(entering);
    row.refresh(leaving);
    for (int k = 0; k < row.count; k++) {
      offer(row.index[k]);
    }
    budget.countPivot();
    tableau.charge(8L * column.count + 3L * count);
    postponed = 0;
    if (drifted) {
      weights.reset();
    }
    if (degenerate > MOST_DEGENERATE) {
      ratioTest.perturb(tolerance, budget);
      degenerate = 0;
    }
  }
}
