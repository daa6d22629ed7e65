package dev.farkas.basis.internal.pivot;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.StallDetector;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bounded dual simplex method in doubles. It keeps the basis dual feasible by flipping bounds
 * and shifting the working costs, which its caller restores.
 */
final class DualSimplex extends SimplexMethod {
  /** A flip across a wider box would drown the other values in rounding errors. */
  static final double WIDEST_FLIP = 1e9;

  private static final int MOST_DEGENERATE = 100;

  private final DualSteepestEdge pricing;
  private final DualRatioTest ratioTest;

  private final WorkVector work;

  private boolean anyFree;

  /** The objective, as the pivots have moved it since it was last computed. */
  private double objective;

  DualSimplex(Tableau tableau, PivotRow row, IterationBudget budget) {
    super(tableau, row, budget);
    pricing = new DualSteepestEdge(tableau);
    ratioTest = new DualRatioTest(tableau);

    work = new WorkVector(tableau.rows);
  }

  void computeWeights() {
    pricing.computeWeights(row, budget::checkpoint);
  }

  /** Moves the costs of nonbasic variables a little the safe way, which breaks ties. */
  void perturb(double size) {
    for (int j = 0; j < tableau.variables; j++) {
      double scale = j < tableau.structurals ? 1 + Math.abs(tableau.cost[j]) : 1e-3;
      shiftCost(j, tableau.move[j] * size * scale * budget.jitter());
    }
  }

  private void shiftCost(int j, double amount) {
    tableau.cost[j] += amount;
    tableau.reducedCost[j] += amount;
  }

  /** Pivots until the basis is feasible, a row shows that it cannot be, or the steps run out. */
  SearchStatus run(double feasibilityTolerance, boolean phaseOne) {
    return run(
        feasibilityTolerance, phaseOne ? "dual simplex, phase 1" : "dual simplex", !phaseOne);
  }

  @Override
  boolean isStalled(StallDetector stall, int pivots) {
    return stall.isLost(tableau.objective(), tableau.violations(tolerance), pivots);
  }

  @Override
  void perturbAfterStall() {
    perturb(tolerance);
    pricing.resume(tolerance);
  }

  @Override
  void saveWeights() {
    pricing.saveWeights();
  }

  /** Takes up any basis, bounds and costs, on the factors as they are if those will do. */
  void takeUp(double feasibilityTolerance) {
    tolerance = feasibilityTolerance;
    if (!tableau.isFactored() || tableau.factor.isStale()) {
      tableau.refactor();
    }
    tableau.computeReducedCosts();
    restart();
    objective = tableau.objective();
  }

  /** Takes up a copy of an iterate that it had reached. */
  void resumeFromCopy() {
    row.refresh();
    anyFree = Arrays.asList(tableau.status).contains(BasisStatus.AT_ZERO);
    refactorDue = false;
    objective = tableau.objective();
  }

  /**
   * Gives so many columns new bounds, in the iterate that it has reached. Cost: their entries, two
   * solves and a pass over the rows.
   */
  void moveBounds(int[] changed, int count, double[] lower, double[] upper) {
    double[] duals = null;
    work.clear();
    for (int k = 0; k < count; k++) {
      int j = changed[k];
      double before = tableau.restingValue(j);
      boolean wasFixed = tableau.lower[j] == tableau.upper[j];
      tableau.lower[j] = lower[j];
      tableau.upper[j] = upper[j];
      if (tableau.status[j] != BasisStatus.BASIC) {
        if (wasFixed && lower[j] != upper[j]) {
          // A fixed column is not priced, so its reduced cost is out of date.
          duals = duals == null ? tableau.solveDuals() : duals;
          tableau.reducedCost[j] = tableau.cost[j] - tableau.columns.dot(j, duals);
        }
        tableau.setStatus(j, tableau.status[j]);
        makeDualFeasible(j);
        row.refresh(j);
        double distance = tableau.restingValue(j) - before;
        if (distance != 0) {
          tableau.addColumn(j, distance, work);
          objective += tableau.cost[j] * distance;
        }
      }
    }
    tableau.factor.solve(work);
    tableau.step(work, 1);
    for (int k = 0; k < work.count; k++) {
      objective -= tableau.cost[tableau.basic[work.index[k]]] * work.value[work.index[k]];
    }
    tableau.copyBasicBounds();
    pricing.resume(tolerance);
  }

  /** Goes on from the iterate that it has, and gives up as stalled once past a limit. */
  SearchStatus resume(double limit) {
    trustsUpdates = true;
    postponed = 0;
    SearchStatus status = null;
    while (status == null) {
      if (refactorDue || tableau.factor.isStale()) {
        pricing.saveWeights();
        rebuild();
      }
      if (objective > limit) {
        objective = tableau.objective();
      }
      status = objective > limit || !budget.step() ? SearchStatus.STALLED : iterate();
    }
    pricing.saveWeights();
    return status;
  }

  /** Returns the working objective, as the pivots have moved it. */
  double objective() {
    return objective;
  }

  @Override
  void rebuild() {
    tableau.refactor();
    tableau.computeReducedCosts();
    restart();
  }

  private void restart() {
    anyFree = false;
    for (int j = 0; j < tableau.variables; j++) {
      makeDualFeasible(j);
    }
    tableau.computeValues();
    row.refresh();
    pricing.resume(tolerance);
    refactorDue = false;
  }

  private void makeDualFeasible(int j) {
    anyFree |= tableau.status[j] == BasisStatus.AT_ZERO;
    if (tableau.gain(j) > tolerance) {
      if (tableau.upper[j] - tableau.lower[j] < WIDEST_FLIP) {
        tableau.flip(j);
      } else {
        shiftCost(j, tableau.move[j] * tolerance * budget.jitter() - tableau.reducedCost[j]);
      }
    }
  }

  @Override
  @Nullable SearchStatus iterate() {
    int position = pricing.choose();
    if (position < 0) {
      return conclude(SearchStatus.OPTIMAL);
    }
    row.solve(position);
    if (!pricing.confirm(position, row.inverseRow.squaredNorm())) {
      return null;
    }
    row.price();
    return replace(position);
  }

  private @Nullable SearchStatus replace(int position) {
    int updates = tableau.factor.updates();
    double excess = tableau.excess(position);
    int entering = ratioTest.choose(row, excess, updates == 0 ? 1e-10 : 1e-9, tolerance, anyFree);
    if (entering < 0) {
      int sign = excess > 0 ? -1 : 1;
      return conclude(
          new SearchStatus(SearchStatus.Kind.INFEASIBLE, tableau.basic[position], sign));
    }
    if (postpones(ratioTest.alpha)) {
      pricing.postpone(position);
      return null;
    }
    tableau.solveEntering(entering, column);
    double alpha = column.value[position];
    if (isNoise(ratioTest.alpha, alpha)) {
      row.drop(entering);
      return mayRetry() ? replace(position) : SearchStatus.STALLED;
    }
    if (needsFreshFactors(ratioTest.alpha, alpha)) {
      if (updates < 10) {
        tableau.factor.tighten();
      }
      return null;
    }
    pivot(position, entering, excess > 0);
    return null;
  }

  private void pivot(int position, int entering, boolean toUpper) {
    int leaving = tableau.basic[position];
    double alpha = column.value[position];
    double theta = tableau.reducedCost[entering] / ratioTest.alpha;
    if (toUpper ? theta <= 0 : theta >= 0) {
      shiftCost(entering, -tableau.reducedCost[entering]);
    }
    double room = Math.abs(tableau.reducedCost[entering]);
    row.updateReducedCosts(leaving, entering, ratioTest.alpha);
    work.copy(row.inverseRow);
    tableau.factor.solve(work);
    pricing.update(position, column, work);
    objective -= tableau.reducedCost[leaving] * tableau.excess(position);
    flipBounds();
    double bound = toUpper ? tableau.basicUpper[position] : tableau.basicLower[position];
    exchange(position, entering, (tableau.basicValue[position] - bound) / alpha, toUpper);
    pricing.touch(column);
    tableau.charge(1000 + 6L * column.count + 100L * ratioTest.flips);
    if (needsPerturbation(room, MOST_DEGENERATE + tableau.rows / 10)) {
      perturb(5 * tolerance);
    }
  }

  private void flipBounds() {
    if (ratioTest.flips == 0) {
      return;
    }
    work.clear();
    for (int k = 0; k < ratioTest.flips; k++) {
      int j = ratioTest.variable[k];
      double distance = tableau.move[j] * (tableau.upper[j] - tableau.lower[j]);
      tableau.addColumn(j, distance, work);
      objective += tableau.reducedCost[j] * distance;
      tableau.flip(j);
    }
    tableau.factor.solve(work);
    tableau.step(work, 1);
    pricing.touch(work);
  }
}
