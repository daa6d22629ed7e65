package dev.farkas.solver.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method in doubles, with devex pricing and Harris's ratio test. It keeps the
 * basis feasible by widening the working bounds, which its caller restores.
 *
 * @see "Harris, Mathematical Programming 5, 1973"
 */
final class PrimalSimplex {
  private static final double LEAST_PIVOT = 1e-9;
  private static final double SMALL_PIVOT = 1e-6;
  private static final int MOST_POSTPONED = 10;
  private static final int MOST_DEGENERATE = 50;

  private final Tableau tableau;
  private final PivotRow row;
  private final Pace pace;
  private final WorkVector column;
  private final double[] weight;
  private final boolean[] inReference;

  /** Holds every variable with a gain, and some that had one. */
  private final int[] list;

  private final boolean[] listed;
  private int count;
  private double tolerance;
  private boolean suspect;
  private int postponed;
  private int degenerate;

  PrimalSimplex(Tableau tableau, PivotRow row, Pace pace) {
    this.tableau = tableau;
    this.row = row;
    this.pace = pace;
    column = new WorkVector(tableau.rows);
    weight = new double[tableau.variables];
    inReference = new boolean[tableau.variables];
    list = new int[tableau.variables];
    listed = new boolean[tableau.variables];
  }

  /** Pivots until the basis is optimal, a column gives a ray, or the steps run out. */
  Verdict run(double feasibilityTolerance) {
    tolerance = feasibilityTolerance;
    postponed = 0;
    resetReference();
    Headway headway = new Headway(tableau.rows);
    while (true) {
      int pivots = Math.max(1, tableau.factor.updates());
      rebuild();
      if (headway.isLost(-tableau.objective(), pivots)) {
        if (tolerance > Headway.LOOSEST_TOLERANCE) {
          return Verdict.STALLED;
        }
        tolerance *= 10;
        tableau.factor.tighten();
        perturb();
      }
      pace.report("primal simplex", true);
      Verdict verdict;
      do {
        verdict = pace.step() ? iterate() : Verdict.STALLED;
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

  private void resetReference() {
    Arrays.fill(weight, 1);
    for (int j = 0; j < tableau.variables; j++) {
      inReference[j] = tableau.standing[j] != Standing.BASIC;
    }
  }

  private void rebuild() {
    tableau.refactor();
    tableau.computeValues();
    tableau.computeReducedCosts();
    for (int i = 0; i < tableau.rows; i++) {
      double excess = tableau.excess(i);
      if (Math.abs(excess) > tolerance) {
        widen(i, excess + Math.copySign(tolerance * pace.jitter(), excess));
      }
    }
    for (int j = 0; j < tableau.variables; j++) {
      offer(j);
    }
    row.refresh();
    suspect = false;
  }

  /** Moves a basic variable's upper bound up, or for a negative amount its lower bound down. */
  private void widen(int position, double amount) {
    int j = tableau.basic[position];
    if (amount > 0) {
      tableau.upper[j] += amount;
      tableau.basicUpper[position] = tableau.upper[j];
    } else {
      tableau.lower[j] += amount;
      tableau.basicLower[position] = tableau.lower[j];
    }
  }

  private void offer(int j) {
    if (!listed[j] && tableau.gain(j) > tolerance) {
      listed[j] = true;
      list[count++] = j;
    }
  }

  private @Nullable Verdict conclude(Verdict verdict) {
    suspect = tableau.factor.updates() > 0;
    return suspect ? null : verdict;
  }

  private @Nullable Verdict iterate() {
    int entering = chooseEntering();
    if (entering < 0) {
      return conclude(Verdict.OPTIMAL);
    }
    tableau.solveEntering(entering, column);
    return advance(entering);
  }

  private @Nullable Verdict advance(int entering) {
    int sign = tableau.reducedCost[entering] < 0 ? 1 : -1;
    double reach = reach(sign);
    double range = tableau.upper[entering] - tableau.lower[entering];
    if (range <= reach) {
      if (range == Double.POSITIVE_INFINITY) {
        return conclude(new Verdict(Verdict.Kind.UNBOUNDED, entering, sign));
      }
      tableau.step(column, sign * range);
      tableau.flip(entering);
      return null;
    }
    int position = chooseLeaving(sign, reach);
    if (position < 0) {
      return conclude(Verdict.STALLED);
    }
    double alpha = column.value[position];
    if (Math.abs(alpha) < SMALL_PIVOT && postponed++ < MOST_POSTPONED) {
      weight[entering] *= 1e6;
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
        return postponed++ < 10 * MOST_POSTPONED ? advance(entering) : Verdict.STALLED;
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
        if (best < 0 || gain * gain > bestMerit * weight[j]) {
          bestMerit = gain * gain / weight[j];
          best = j;
        }
      } else {
        listed[j] = false;
      }
    }
    count = kept;
    return best;
  }

  /** Returns the room of a basic variable that falls at a positive rate or rises at a negative. */
  private double room(int i, double fall) {
    return fall > 0
        ? tableau.basicValue[i] - tableau.basicLower[i]
        : tableau.basicUpper[i] - tableau.basicValue[i];
  }

  /** Returns the longest step that leaves no bound by more than the tolerance. */
  private double reach(int sign) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      double fall = sign * column.value[i];
      if (Math.abs(fall) > LEAST_PIVOT) {
        reach = Math.min(reach, Math.max(0, room(i, fall) + tolerance) / Math.abs(fall));
      }
    }
    return reach;
  }

  private int chooseLeaving(int sign, double reach) {
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      double fall = sign * column.value[i];
      if (Math.abs(fall) > largest && room(i, fall) / Math.abs(fall) <= reach) {
        largest = Math.abs(fall);
        best = i;
      }
    }
    return best;
  }

  private void pivot(int position, int entering, int sign) {
    int leaving = tableau.basic[position];
    double alpha = column.value[position];
    double fall = sign * alpha;
    double room = room(position, fall);
    if (room < 0) {
      widen(position, fall > 0 ? room : -room);
    }
    degenerate = room < 1e-3 * tolerance ? degenerate + 1 : 0;
    double length = sign * Math.max(room, 0) / Math.abs(alpha);
    boolean drifted = updateWeights(leaving, entering, alpha);
    row.updateReducedCosts(leaving, entering, alpha);
    tableau.step(column, length);
    tableau.exchange(
        position, entering, length, alpha, fall > 0 ? Standing.AT_LOWER : Standing.AT_UPPER);
    row.refresh(entering);
    row.refresh(leaving);
    for (int k = 0; k < row.count; k++) {
      offer(row.index[k]);
    }
    pace.countPivot();
    postponed = 0;
    if (drifted) {
      resetReference();
    }
    if (degenerate > MOST_DEGENERATE) {
      perturb();
      degenerate = 0;
    }
  }

  /** Updates the devex weights, and tells whether they have drifted far from the true norms. */
  private boolean updateWeights(int leaving, int entering, double alpha) {
    double norm = inReference[entering] ? 1 : 0;
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      if (inReference[tableau.basic[i]]) {
        norm += column.value[i] * column.value[i];
      }
    }
    double pivotWeight = norm / (alpha * alpha);
    boolean drifted = weight[entering] > 100 * Math.max(1, norm);
    for (int k = 0; k < row.count; k++) {
      int j = row.index[k];
      weight[j] = Math.max(weight[j], pivotWeight * row.value[k] * row.value[k]);
    }
    weight[leaving] = Math.max(1, pivotWeight);
    return drifted;
  }

  private void perturb() {
    for (int i = 0; i < tableau.rows; i++) {
      if (tableau.basicLower[i] < tableau.basicUpper[i]) {
        widen(i, 5 * tolerance * pace.jitter());
        widen(i, -5 * tolerance * pace.jitter());
      }
    }
  }
}
