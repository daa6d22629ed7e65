package dev.farkas.basis.internal.pivot;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.StallDetector;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.WorkVector;
import org.jspecify.annotations.Nullable;

/**
 * What the dual and the primal simplex method share: when to factor anew, to loosen the tolerance
 * and to give up, and which pivots to trust.
 */
abstract sealed class SimplexMethod permits DualSimplex, PrimalSimplex {
  private static final double SMALL_PIVOT = 1e-6;
  private static final int MOST_POSTPONED = 10;

  final Tableau tableau;
  final PivotRow row;
  final IterationBudget budget;
  final WorkVector column;

  /** The feasibility tolerance, which a run raises when rounding errors exceed it. */
  double tolerance;

  boolean refactorDue;

  /** Whether a status may come from updated factors, because the caller checks it anyway. */
  boolean trustsUpdates;

  /** The pivots that have been refused since the last one that was made. */
  int postponed;

  private int degenerate;

  SimplexMethod(Tableau tableau, PivotRow row, IterationBudget budget) {
    this.tableau = tableau;
    this.row = row;
    this.budget = budget;
    column = new WorkVector(tableau.rows);
  }

  /** Factors the basis, and makes it feasible on the side that the method keeps so. */
  abstract void rebuild();

  /** Gives the detector the method's progress after so many pivots, and returns its answer. */
  abstract boolean isStalled(StallDetector stall, int pivots);

  /** Breaks ties after a stall, under the looser tolerance. */
  abstract void perturbAfterStall();

  /** Tries one pivot, and returns the status if there is none to make. */
  abstract @Nullable SearchStatus iterate();

  /** Saves what is held by position, before a factorisation changes the positions. */
  void saveWeights() {}

  /** Pivots until the method has a status, or the steps run out. */
  final SearchStatus run(double feasibilityTolerance, String phase, boolean costIsMeaningful) {
    tolerance = feasibilityTolerance;
    trustsUpdates = false;
    postponed = 0;
    StallDetector stall = new StallDetector(tableau.rows);
    SearchStatus status = null;
    while (status == null) {
      int pivots = Math.max(1, tableau.factor.updates());
      rebuild();
      if (isStalled(stall, pivots)) {
        if (tolerance > StallDetector.LOOSEST_TOLERANCE) {
          return SearchStatus.STALLED;
        }
        tolerance *= 10;
        tableau.factor.tighten();
        perturbAfterStall();
      }
      budget.report(phase, costIsMeaningful);
      do {
        status = budget.step() ? iterate() : SearchStatus.STALLED;
      } while (status == null && !refactorDue && !tableau.factor.isStale());
      saveWeights();
    }
    return status;
  }

  /** Returns a status if its factors can be trusted, and else asks for fresh ones. */
  final @Nullable SearchStatus conclude(SearchStatus status) {
    refactorDue = !trustsUpdates && tableau.factor.updates() > 0;
    return refactorDue ? null : status;
  }

  /** Tells whether a pivot is so small that others should be tried first. */
  final boolean postpones(double alpha) {
    return Math.abs(alpha) < SMALL_PIVOT && postponed++ < MOST_POSTPONED;
  }

  /** Tells whether even fresh factors cannot tell a pivot from zero. */
  final boolean isNoise(double byRow, double byColumn) {
    return tableau.factor.updates() == 0 && PivotRow.disagree(byRow, byColumn, 1e-2);
  }

  /** Tells whether a pivot must wait for fresh factors. Any loss of accuracy makes those due. */
  final boolean needsFreshFactors(double byRow, double byColumn) {
    boolean inaccurate = PivotRow.disagree(byRow, byColumn, 1e-7);
    refactorDue |= inaccurate;
    return inaccurate && tableau.factor.updates() > 0;
  }

  /** Tells whether to choose again after dropping a pivot as noise. */
  final boolean mayRetry() {
    return postponed++ < 10 * MOST_POSTPONED;
  }

  /** Moves along the solved column, and exchanges the entering variable for that at a position. */
  final void exchange(int position, int entering, double length, boolean toUpper) {
    int leaving = tableau.basic[position];
    BasisStatus side = toUpper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
    tableau.step(column, length);
    tableau.exchange(position, entering, length, column.value[position], side);
    row.refresh(entering);
    row.refresh(leaving);
    budget.countPivot();
    postponed = 0;
  }

  /** Notes a pivot's room to move, and tells whether over so many in a row have had none. */
  final boolean needsPerturbation(double room, int mostDegenerate) {
    degenerate = room < 1e-3 * tolerance ? degenerate + 1 : 0;
    boolean tooMany = degenerate > mostDegenerate;
    degenerate = tooMany ? 0 : degenerate;
    return tooMany;
  }
}
