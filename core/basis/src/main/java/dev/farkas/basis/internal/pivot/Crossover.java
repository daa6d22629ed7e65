package dev.farkas.basis.internal.pivot;

import dev.farkas.api.Guess;
import dev.farkas.basis.internal.refine.FirstBasis;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.Ranking;
import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a basis that is as good as a guess of a linear program's optimum, which need not be a
 * vertex. It pushes the multipliers of the basic variables to zero, and then the nonbasic variables
 * to their bounds. Neither changes the objective if the guess is right.
 *
 * @see "Megiddo, ORSA Journal on Computing 3(1), 1991"
 * @see "Bixby and Saltzman, Operations Research Letters 15(4), 1994"
 */
public final class Crossover {
  private static final double TOLERANCE = 1e-9;

  /** Without a point, a variable counts as basic if its multiplier is below this. */
  private static final double UNKNOWN_ROOM = 1e-7;

  /** A guess with values beyond this size says nothing that doubles could use. */
  private static final double HUGE = 1e30;

  private final ScaledProgram program;
  private final Tableau tableau;
  private final WorkVector column;
  private final PivotRow row;
  private final double[] value;
  private final double[] reducedCost;

  /** Where each variable rests or would rest. One that is between its bounds counts as basic. */
  private final BasisStatus[] place;

  private Crossover(ScaledProgram program) {
    this.program = program;
    tableau = program.tableau;
    column = new WorkVector(tableau.rows);
    row = new PivotRow(tableau);
    value = new double[tableau.variables];
    reducedCost = new double[tableau.variables];
    place = new BasisStatus[tableau.variables];
  }

  /** Returns the basis to begin from, or nothing if the guess is empty. */
  public static Optional<FirstBasis> from(Guess guess) {
    return guess.point().isEmpty() && guess.duals().isEmpty() && guess.columnPlaces().isEmpty()
        ? Optional.empty()
        : Optional.of(program -> new Crossover(program).run(guess));
  }

  private void run(Guess guess) {
    guess.point().ifPresent(this::readPoint);
    guess.duals().ifPresent(this::readDuals);
    boolean hasPoint = guess.point().isPresent();
    List<BasisStatus> basis = BasisStatus.of(guess);
    double[] priority = new double[place.length];
    for (int j = 0; j < place.length; j++) {
      double room = hasPoint || Double.isInfinite(room(j)) ? room(j) : UNKNOWN_ROOM;
      double price = Math.abs(reducedCost[j]);
      boolean inside = room > price + TOLERANCE;
      place[j] = !basis.isEmpty() ? basis.get(j) : inside ? BasisStatus.BASIC : side(j, hasPoint);
      priority[j] = place[j] == BasisStatus.BASIC ? 1 + room / (price + TOLERANCE) : 0;
    }
    installByPriority(priority);
    if (basis.isEmpty()) {
      program.budget.report("crossing over", false);
      settleOnBounds();
      pushDuals();
      if (hasPoint) {
        pushPrimals();
      }
    }
  }

  private void readPoint(double[] point) {
    column.clear();
    for (int j = 0; j < tableau.structurals; j++) {
      value[j] = withinBounds(j, Math.scalb(point[j], program.valueShift(j)));
      tableau.addColumn(j, -value[j], column);
    }
    for (int j = tableau.structurals; j < value.length; j++) {
      value[j] = withinBounds(j, column.value[j - tableau.structurals]);
    }
  }

  private double withinBounds(int j, double x) {
    return Math.max(program.lower[j], Math.min(program.upper[j], Math.abs(x) < HUGE ? x : 0));
  }

  private void readDuals(double[] duals) {
    int sense = program.form.program.sense().sign();
    for (int i = 0; i < duals.length; i++) {
      double scaled = sense * Math.scalb(duals[i], program.costShift(tableau.structurals + i));
      duals[i] = Math.abs(scaled) < HUGE ? scaled : 0;
      reducedCost[tableau.structurals + i] = duals[i];
    }
    for (int j = 0; j < tableau.structurals; j++) {
      reducedCost[j] = program.cost[j] + tableau.columns.dot(j, duals);
    }
  }

  private double room(int j) {
    return Math.min(value[j] - program.lower[j], program.upper[j] - value[j]);
  }

  /** Returns the nearer bound, or without a point the one that the multiplier leans on. */
  private BasisStatus side(int j, boolean byValue) {
    boolean upper =
        (byValue || Double.isInfinite(program.upper[j] - program.lower[j]))
            ? program.upper[j] - value[j] < value[j] - program.lower[j]
            : reducedCost[j] < 0;
    return upper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
  }

  /**
   * Installs the variables of highest priority. Logicals come first, since they are independent and
   * cost nothing to factor.
   */
  private void installByPriority(double[] priority) {
    int[] order =
        Ranking.ascending(
            IntStream.range(0, priority.length).toArray(),
            j ->
                j >= tableau.structurals && priority[j] > 0
                    ? 2 * HUGE
                    : Math.min(priority[j], HUGE));
    BasisStatus[] basis = new BasisStatus[order.length];
    for (int k = 0; k < order.length; k++) {
      int j = order[k];
      BasisStatus rest = place[j] == BasisStatus.BASIC ? side(j, true) : place[j];
      basis[j] = k >= tableau.structurals && priority[j] > 0 ? BasisStatus.BASIC : rest;
    }
    tableau.setGuessedBasis(basis);
  }

  /** Makes the guess complementary: each variable is on a bound, or has no multiplier. */
  private void settleOnBounds() {
    for (int j = 0; j < place.length; j++) {
      if (place[j] == BasisStatus.BASIC) {
        reducedCost[j] = 0;
        continue;
      }
      boolean upper = place[j] == BasisStatus.AT_UPPER;
      value[j] = upper ? program.upper[j] : program.lower[j];
      if (program.lower[j] < program.upper[j] && upper == reducedCost[j] > 0) {
        reducedCost[j] = 0;
      }
      if (tableau.status[j] != BasisStatus.BASIC) {
        tableau.setStatus(j, place[j]);
      }
    }
  }

  private void pushDuals() {
    row.refresh();
    int[] positionOf = tableau.positions();
    for (int j = 0; j < place.length; j++) {
      if (tableau.status[j] == BasisStatus.BASIC
          && Math.abs(reducedCost[j]) > TOLERANCE
          && program.budget.step()) {
        pushDual(j, positionOf[j]);
        if (tableau.factor.isStale()) {
          tableau.refactor();
          row.refresh();
          positionOf = tableau.positions();
        }
      }
    }
  }

  /** Moves a basic variable's multiplier to zero, or until another one would change its sign. */
  private void pushDual(int j, int position) {
    row.solve(position);
    row.price();
    double sign = Math.signum(reducedCost[j]);
    double whole = Math.abs(reducedCost[j]);
    double reach = whole;
    for (int k = 0; k < row.count; k++) {
      reach = Math.min(reach, dualStep(k, sign, TOLERANCE));
    }
    int best = -1;
    for (int k = 0; k < row.count && reach < whole; k++) {
      if (dualStep(k, sign, 0) <= reach
          && (best < 0 || Math.abs(row.value[k]) > Math.abs(row.value[best]))) {
        best = k;
      }
    }
    double step = sign * (best < 0 ? whole : dualStep(best, sign, 0));
    for (int k = 0; k < row.count; k++) {
      reducedCost[row.index[k]] -= step * row.value[k];
    }
    reducedCost[j] -= step;
    if (best >= 0) {
      int entering = row.index[best];
      reducedCost[entering] = 0;
      tableau.solveEntering(entering, column);
      exchange(
          position,
          entering,
          row.value[best],
          place[j] == BasisStatus.BASIC ? side(j, true) : place[j]);
      row.refresh(entering);
      row.refresh(j);
    }
  }

  /** Returns the step at which the multiplier at a slot of the row gets the wrong sign. */
  private double dualStep(int slot, double sign, double tolerance) {
    int j = row.index[slot];
    double fall = sign * row.value[slot];
    boolean resists = place[j] == BasisStatus.BASIC || fall * tableau.move[j] > 0;
    return resists && Math.abs(fall) > PrimalRatioTest.LEAST_PUSH_PIVOT
        ? Math.max(0, Math.signum(fall) * reducedCost[j] + tolerance) / Math.abs(fall)
        : Double.POSITIVE_INFINITY;
  }

  /** Pivots, unless the row and the column differ about the pivot. */
  private void exchange(int position, int entering, double byRow, BasisStatus leavesTo) {
    double alpha = column.value[position];
    if (!PivotRow.disagree(byRow, alpha, 1e-5)) {
      tableau.exchange(position, entering, 0, alpha, leavesTo);
      program.budget.countPivot();
    }
  }

  private void pushPrimals() {
    PrimalRatioTest ratioTest = new PrimalRatioTest(tableau, column);
    ratioTest.setPushing(true);
    for (int j = 0; j < place.length; j++) {
      if (isSuperbasic(j)) {
        tableau.pin(j, value[j]);
      }
    }
    tableau.computeValues();
    for (int j = 0; j < place.length; j++) {
      if (isSuperbasic(j) && program.budget.step()) {
        pushPrimal(j, ratioTest);
        if (tableau.factor.isStale()) {
          tableau.refactor();
          tableau.computeValues();
        }
      }
    }
    tableau.setBounds(program.lower, program.upper);
  }

  private boolean isSuperbasic(int j) {
    return place[j] == BasisStatus.BASIC && tableau.status[j] != BasisStatus.BASIC;
  }

  /** Moves a nonbasic variable to its nearer bound, or until a basic one meets a bound. */
  private void pushPrimal(int j, PrimalRatioTest ratioTest) {
    tableau.lower[j] = program.lower[j];
    tableau.upper[j] = program.upper[j];
    tableau.setStatus(j, side(j, true));
    double way = tableau.restingValue(j) - value[j];
    int sign = way < 0 ? -1 : 1;
    tableau.solveEntering(j, column);
    double reach = ratioTest.reach(sign, TOLERANCE);
    int position =
        reach < Math.abs(way) ? ratioTest.choose(sign, reach, PrimalRatioTest.NO_FAVOURITE) : -1;
    if (position < 0) {
      tableau.step(column, way);
      return;
    }
    double fall = sign * column.value[position];
    double length = sign * Math.max(0, ratioTest.room(position, fall)) / Math.abs(fall);
    tableau.step(column, length);
    int leaving = tableau.basic[position];
    place[leaving] = BasisStatus.toward(fall > 0 ? -1 : 1);
    row.solve(position);
    exchange(position, j, tableau.entry(row.inverseRow, j), place[leaving]);
    if (tableau.basic[position] == j) {
      tableau.basicValue[position] = value[j] + length;
    }
  }
}
