package dev.farkas.solver.simplex.quadratic;

import dev.farkas.basis.internal.pivot.PrimalRatioTest;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.WorkVector;

/**
 * A basis of the optimality conditions in doubles, and the step that moves one variable until
 * another stops it. Either the values or the multipliers are <em>guarded</em>, and stay within
 * their limits; the others go where they will. Each nonbasic variable is pinned, and not always on
 * its bound.
 */
final class ComplementaryTableau {
  /**
   * What {@link #drive} returns if the variable went its whole way, or cannot be stopped at all.
   */
  static final int ARRIVED = -1;

  static final int UNSTOPPED = -2;

  /** What it returns if the factors have failed, and the basis must be installed again. */
  static final int LOST = -3;

  private static final int MOST_DEGENERATE = 50;

  final KktConditions conditions;
  final ScaledProgram program;
  final Tableau tableau;

  /** The complementary basis that the tableau has, or is on its way to. */
  final BasisStatus[] basis;

  double tolerance;

  /** The way that the last variable to leave was moving. */
  int leavingSign;

  private final WorkVector column;
  private final WorkVector inverseRow;
  final PrimalRatioTest ratioTest;
  private boolean guardsValues;
  private int degenerate;

  ComplementaryTableau(KktConditions conditions, ScaledProgram program) {
    this.conditions = conditions;
    this.program = program;
    tableau = program.tableau;
    basis = new BasisStatus[tableau.variables];
    column = new WorkVector(tableau.rows);
    inverseRow = new WorkVector(tableau.rows);
    ratioTest = new PrimalRatioTest(tableau, column);
  }

  /**
   * Factors the basis. A column that depends on the others gives way to its partner, which ends in
   * a nonsingular basis because the matrix is semidefinite. It is pinned at the centre, and is
   * still basic in {@link #basis}.
   */
  void install() {
    BasisStatus[] wanted = basis.clone();
    boolean dependent = true;
    while (dependent) {
      tableau.setGuessedBasis(wanted);
      dependent = false;
      for (int j = 0; j < tableau.structurals; j++) {
        if (wanted[j] == BasisStatus.BASIC && tableau.status[j] != BasisStatus.BASIC) {
          wanted[j] = BasisStatus.AT_LOWER;
          wanted[conditions.partner(j)] = BasisStatus.BASIC;
          dependent |= !isBasic(conditions.partner(j));
        }
      }
    }
    pinNonbasic(Double.POSITIVE_INFINITY);
  }

  /** Puts the nonbasic variables that are within a distance of their bounds on them. */
  void pinNonbasic(double distance) {
    for (int j = 0; j < basis.length; j++) {
      if (!isBasic(j) && !(Math.abs(tableau.lower[j] - restingValue(j)) > distance)) {
        tableau.pin(j, restingValue(j));
      }
    }
    tableau.computeValues();
  }

  boolean isBasic(int j) {
    return tableau.status[j] == BasisStatus.BASIC;
  }

  /** Returns where {@link #basis} has a variable rest, which for want of a bound is the centre. */
  double restingValue(int j) {
    return basis[j] == BasisStatus.AT_LOWER
        ? program.lower[j]
        : basis[j] == BasisStatus.AT_UPPER ? program.upper[j] : 0;
  }

  /** Returns the limit that a basic variable meets by a sign. */
  double limit(int j, int sign) {
    double bound = sign > 0 ? program.upper[j] : program.lower[j];
    return conditions.isValue(j) || conditions.isLimited(j, sign, basis)
        ? bound
        : sign * Double.POSITIVE_INFINITY;
  }

  /** Guards the values or the multipliers from now on. */
  void guard(boolean values) {
    guardsValues = values;
    for (int i = 0; i < tableau.rows; i++) {
      resetLimits(i);
    }
  }

  /** A guarded variable that is already beyond a limit may go as far again. */
  void resetLimits(int position) {
    int j = tableau.basic[position];
    double x = tableau.basicValue[position];
    if (conditions.isValue(j) != guardsValues || basis[j] != BasisStatus.BASIC) {
      confine(position, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    } else {
      double low = limit(j, -1);
      double high = limit(j, 1);
      confine(
          position,
          x < low - tolerance ? 2 * x - low : low,
          x > high + tolerance ? 2 * x - high : high);
    }
  }

  void confine(int position, double low, double high) {
    tableau.basicLower[position] = low;
    tableau.basicUpper[position] = high;
    tableau.lower[tableau.basic[position]] = low;
    tableau.upper[tableau.basic[position]] = high;
  }

  /**
   * Moves a nonbasic variable by a sign toward a goal. If a basic one stops it they are exchanged,
   * and the one that left is returned.
   */
  int drive(int driver, int sign, double goal, int favourite) {
    if (tableau.factor.isStale() && !refresh()) {
      return LOST;
    }
    tableau.solveEntering(driver, column);
    while (true) {
      double way = Math.max(0, sign * (goal - tableau.lower[driver]));
      double reach = ratioTest.reach(sign, tolerance);
      if (way <= reach) {
        return Double.isInfinite(way) ? UNSTOPPED : arrive(driver, goal);
      }
      int position = ratioTest.choose(sign, reach, favourite);
      if (position < 0) {
        return LOST;
      }
      if (isSound(position, driver)) {
        double fall = sign * column.value[position];
        double room = Math.max(0, ratioTest.room(position, fall));
        degenerate = room < 1e-3 * tolerance ? degenerate + 1 : 0;
        return exchange(position, driver, sign * room / Math.abs(fall), fall > 0 ? -1 : 1);
      }
      if (tableau.factor.updates() > 0) {
        return refresh() ? drive(driver, sign, goal, favourite) : LOST;
      }
      // Even fresh factors cannot tell this entry from zero.
      column.value[position] = 0;
    }
  }

  /** Lets a variable take the place of a basic one, which goes to its bound wherever that leads. */
  boolean replace(int leaving, int entering) {
    if (!tableau.factor.hasRoomFor(1) && !refresh()) {
      return false;
    }
    int position = tableau.positionOf(leaving);
    tableau.solveEntering(entering, column);
    if (!isSound(position, entering)) {
      return tableau.factor.updates() > 0 && refresh() && replace(leaving, entering);
    }
    double way = tableau.basicValue[position] - restingValue(leaving);
    exchange(position, entering, way / column.value[position], 0);
    return true;
  }

  /** Breaks ties, if the last steps have not moved. */
  void perturbIfStuck() {
    if (degenerate > MOST_DEGENERATE) {
      ratioTest.perturb(tolerance, program.budget);
      degenerate = 0;
    }
  }

  /** Factors anew, and tells whether the basis has survived that. */
  boolean refresh() {
    int repairs = tableau.repairs;
    tableau.refactor();
    tableau.computeValues();
    program.budget.report("mending the tight ends", false);
    return tableau.repairs == repairs;
  }

  private int arrive(int driver, double goal) {
    tableau.step(column, goal - tableau.lower[driver]);
    tableau.pin(driver, goal);
    return ARRIVED;
  }

  private boolean isSound(int position, int entering) {
    tableau.factor.solveLeaving(position, inverseRow);
    double allowed = tableau.factor.updates() > 0 ? 1e-7 : 1e-2;
    return !PivotRow.disagree(tableau.entry(inverseRow, entering), column.value[position], allowed);
  }

  private int exchange(int position, int entering, double length, int sign) {
    int leaving = tableau.basic[position];
    tableau.step(column, length);
    double reached = tableau.basicValue[position];
    tableau.exchange(position, entering, length, column.value[position], BasisStatus.AT_LOWER);
    tableau.pin(leaving, reached);
    resetLimits(position);
    leavingSign = sign;
    program.budget.countPivot();
    return leaving;
  }
}
