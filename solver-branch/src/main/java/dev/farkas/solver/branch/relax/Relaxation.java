package dev.farkas.solver.branch.relax;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.basis.internal.tableau.Verdict;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Multipliers;
import dev.farkas.solver.branch.deduce.SafeBound;
import dev.farkas.solver.branch.deduce.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/**
 * The linear relaxation at the current node, in doubles, on the shared dual simplex. It only
 * suggests: points to try, and multipliers for {@link SafeBound}.
 */
public final class Relaxation {
  /** A value this near to an integer is taken for one, until an exact check says otherwise. */
  public static final double INTEGRALITY = 1e-6;

  /** The mean size of the scaled costs. The simplex's tolerance is small beside it. */
  private static final double COST_SIZE = 64;

  private static final double PERTURBATION = 1e-5;

  /** A wider column keeps its cost, since its bounds must absorb the change. */
  private static final double WIDEST_PERTURBED = 100;

  /** The program's columns in the relaxation, ascending. */
  public final int[] columns;

  /** The integer ones among those. */
  public final int[] integers;

  /** By column of the program: its unit here, and its value in the last solution. */
  public final double[] unit;

  public final double[] point;

  private final Domain domain;
  private final IterationBudget budget;
  private final Terms objective;
  private final int[] placeOf;
  private final double costUnit;
  private final double[] trueCost;

  /** Slightly other costs, which break ties, and keep reduced costs off infinite bounds. */
  private final double[] perturbedCost;

  private double perturbationLoss;
  private ScaledRows scaled;
  private boolean priced;
  private boolean warm;
  private Verdict verdict = Verdict.STALLED;

  public Relaxation(Formulation formulation, Domain domain, IterationBudget budget) {
    this.domain = domain;
    this.budget = budget;
    objective = formulation.objective().terms();
    columns = formulation.columns().stream().mapToInt(j -> j).toArray();
    integers = Arrays.stream(columns).filter(j -> domain.integer[j]).toArray();
    unit = Units.of(formulation.rows(), domain.integer);
    point = domain.lower.clone();
    placeOf = new int[domain.size()];
    for (int k = 0; k < columns.length; k++) {
      placeOf[columns[k]] = k;
    }
    trueCost = new double[columns.length];
    double mean = objective.size() == 0 ? 1 : 0;
    for (int k = 0; k < objective.size(); k++) {
      int j = objective.columns[k];
      trueCost[placeOf[j]] = objective.values[k] * unit[j];
      mean += Math.abs(trueCost[placeOf[j]]) / objective.size();
    }
    costUnit = Math.scalb(1.0, Math.getExponent(mean / COST_SIZE));
    Arrays.setAll(trueCost, k -> trueCost[k] / costUnit);
    perturbedCost = new double[columns.length];
    perturb();
    List<LinearRow> rows = new ArrayList<>(formulation.rows());
    rows.addAll(formulation.cuts());
    scaled = new ScaledRows(rows, columns.length, placeOf, unit, budget);
  }

  /** Chooses the perturbed costs anew, for the bounds as they are now. */
  public void perturb() {
    perturbationLoss = 0;
    for (int k = 0; k < columns.length; k++) {
      int j = columns[k];
      double range = (domain.upper[j] - domain.lower[j]) / unit[j];
      double size = PERTURBATION * budget.jitter() * (1 + Math.abs(trueCost[k]) / COST_SIZE);
      int open =
          (Double.isInfinite(domain.lower[j]) ? 1 : 0)
              - (Double.isInfinite(domain.upper[j]) ? 1 : 0);
      perturbedCost[k] = trueCost[k] + size * (range <= WIDEST_PERTURBED ? 1 : open);
      perturbationLoss += range <= WIDEST_PERTURBED ? size * range * costUnit : 0;
    }
    priced = false;
  }

  public List<LinearRow> rows() {
    return scaled.rows;
  }

  /** Replaces the rows. New ones are slack in the basis, which is kept if all that go were too. */
  public void setRows(List<LinearRow> rows) {
    ScaledRows old = scaled;
    scaled = new ScaledRows(rows, columns.length, placeOf, unit, budget);
    warm &= scaled.takeBasisOf(old);
    priced = false;
  }

  public boolean isSlack(int row) {
    return scaled.tableau.status[columns.length + row] == BasisStatus.BASIC;
  }

  public Basis basis() {
    return new Basis(scaled.tableau.status);
  }

  /** Returns the status of each column and then each row, or nothing before the first solve. */
  Optional<BasisStatus[]> statuses() {
    return warm ? Optional.of(scaled.tableau.status.clone()) : Optional.empty();
  }

  public void load(Basis basis) {
    takeBounds();
    BasisStatus[] status = new BasisStatus[scaled.tableau.variables];
    basis.unpack(status);
    scaled.tableau.setBasis(status);
    priced = false;
  }

  private void takeBounds() {
    Tableau tableau = scaled.tableau;
    for (int k = 0; k < columns.length; k++) {
      int j = columns[k];
      double lower = domain.lower[j] / unit[j];
      double upper = domain.upper[j] / unit[j];
      if (lower != tableau.lower[k] || upper != tableau.upper[k]) {
        // A fixed column is not priced, so its reduced cost is out of date when it is freed.
        priced &= tableau.lower[k] != tableau.upper[k];
        scaled.lower[k] = lower;
        scaled.upper[k] = upper;
        tableau.lower[k] = lower;
        tableau.upper[k] = upper;
        tableau.setStatus(k, tableau.status[k]);
      }
    }
  }

  /**
   * Solves at the current bounds, by at most so many dual pivots. It is stalled once those are
   * spent, or the objective is safely past a cutoff.
   */
  public Verdict.Kind solve(double cutoff, long pivots) {
    if (!warm) {
      return solveWith(perturbedCost);
    }
    takeBounds();
    if (!priced) {
      scaled.setCost(perturbedCost);
    }
    budget.begin(pivots, () -> Double.NaN);
    double limit = cutoff + 2 * perturbationLoss + 1e-9 * Math.abs(cutoff);
    verdict = scaled.search.resume(limit / costUnit, priced);
    priced = true;
    return readPoint();
  }

  /** Solves to the end with the true costs, by both methods and to a tighter tolerance. */
  public Verdict.Kind polish() {
    return solveWith(trueCost);
  }

  private Verdict.Kind solveWith(double[] cost) {
    takeBounds();
    scaled.setCost(cost);
    budget.begin(mostPivots(), () -> Double.NaN);
    verdict = scaled.search.solve(warm);
    // The primal method may have left working bounds that are wider.
    scaled.tableau.setBounds(scaled.lower, scaled.upper);
    warm = true;
    priced = false;
    return readPoint();
  }

  /** Returns more pivots than any solve should need. */
  public long mostPivots() {
    return 1000 + 20L * scaled.tableau.variables;
  }

  private Verdict.Kind readPoint() {
    Tableau tableau = scaled.tableau;
    for (int k = 0; k < columns.length; k++) {
      point[columns[k]] = tableau.restingValue(k) * unit[columns[k]];
    }
    for (int i = 0; i < tableau.rows; i++) {
      int k = tableau.basic[i];
      if (k < columns.length) {
        point[columns[k]] = tableau.basicValue[i] * unit[columns[k]];
      }
    }
    return verdict.kind();
  }

  public boolean isInfeasible() {
    return verdict.kind() == Verdict.Kind.INFEASIBLE;
  }

  /** Returns the true objective at the last solution. */
  public double value() {
    return objective.dot(point);
  }

  /** Tells whether the costs were shifted so far that the last solution may not be the optimum. */
  public boolean isShifted() {
    double value = value();
    return !(Math.abs(scaled.tableau.objective() * costUnit - value)
        <= 2 * perturbationLoss + 1e-6 * Math.abs(value) + 1e-3 * costUnit);
  }

  /**
   * Returns the integer columns that are strictly between two of their values, by basis position.
   */
  public int[] fractional() {
    Tableau tableau = scaled.tableau;
    int[] found = new int[Math.min(tableau.rows, integers.length)];
    int count = 0;
    for (int k : tableau.basic) {
      if (k < columns.length && isFractional(columns[k])) {
        found[count++] = columns[k];
      }
    }
    return Arrays.copyOf(found, count);
  }

  private boolean isFractional(int j) {
    double x = point[j];
    return domain.integer[j]
        && x > domain.lower[j]
        && x < domain.upper[j]
        && Math.abs(x) < 1e9
        && Math.abs(x - Doubles.nearestLong(x)) > INTEGRALITY;
  }

  /** Returns the duals, which bound the objective. */
  public Multipliers duals() {
    return scaled.multipliers(scaled.tableau.duals(), -costUnit);
  }

  /** Returns the multipliers that showed the last solve to be infeasible. */
  public Multipliers ray() {
    return scaled.multipliers(scaled.inverseRow(verdict.variable()).value, verdict.sign());
  }

  /** Gives the rows, by index, with the weights that make the tableau's row of a basic column. */
  public void tableauRow(int column, ObjDoubleConsumer<Integer> target) {
    WorkVector inverse = scaled.inverseRow(placeOf[column]);
    for (int k = 0; k < inverse.count; k++) {
      int i = inverse.index[k];
      if (Math.abs(inverse.value[i]) > 1e-11) {
        target.accept(i, inverse.value[i] / scaled.rowUnit[i]);
      }
    }
  }
}
