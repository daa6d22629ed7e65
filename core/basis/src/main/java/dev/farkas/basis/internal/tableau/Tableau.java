package dev.farkas.basis.internal.tableau;

import dev.farkas.linalg.internal.sparse.BasisFactor;
import dev.farkas.linalg.internal.sparse.ForrestTomlin;
import dev.farkas.linalg.internal.sparse.Indices;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.Arrays;

/**
 * A basis of "minimise c·x where Ax + s = 0, within bounds", with its values and reduced costs in
 * doubles. The structurals x come first among the variables, then the logicals s.
 */
public final class Tableau {
  public final int rows;
  public final int structurals;
  public final int variables;
  public final SparseMatrix columns;
  public final BasisFactor factor;

  /** The working bounds and costs, which the simplex methods shift and perturb. */
  public final double[] lower;

  public final double[] upper;
  public final double[] cost;
  public final BasisStatus[] status;

  /** The way that a variable may leave its bound: 1 or -1, and 0 if basic, fixed or free. */
  public final byte[] move;

  public final double[] reducedCost;

  /** By position: the basic variables, their values and their bounds. */
  public final int[] basic;

  public final double[] basicValue;
  public final double[] basicLower;
  public final double[] basicUpper;

  /** By basic variable, the dual method's estimate of the squared norm of its row of B⁻¹. */
  public final double[] edgeWeight;

  /** Whether those have been computed. A later program with this matrix goes on with them. */
  public boolean weighed;

  /** Counts the dependent columns that factorisations have thrown out. */
  public int repairs;

  /** The inner-loop steps that pricing has taken. */
  private long pricingWork;

  private final WorkVector work;
  private final int[] unplaced;
  private boolean factored;

  public Tableau(SparseMatrix columns, int rows, Runnable checkpoint) {
    this(columns, rows, new ForrestTomlin(columns, rows, checkpoint));
  }

  /** Takes factors for bases of these columns. */
  public Tableau(SparseMatrix columns, int rows, BasisFactor factor) {
    this.columns = columns;
    this.rows = rows;
    structurals = columns.lines();
    variables = structurals + rows;
    this.factor = factor;
    lower = new double[variables];
    upper = new double[variables];
    cost = new double[variables];
    status = new BasisStatus[variables];
    move = new byte[variables];
    reducedCost = new double[variables];
    basic = new int[rows];
    basicValue = new double[rows];
    basicLower = new double[rows];
    basicUpper = new double[rows];
    work = new WorkVector(rows);
    unplaced = new int[rows];
    edgeWeight = new double[variables];
    Arrays.fill(edgeWeight, 1);
  }

  /** Counts inner-loop steps outside the factors. */
  public void charge(long steps) {
    pricingWork += steps;
  }

  /** Returns the inner-loop steps so far: a measure of time that every run repeats. */
  public long work() {
    return factor.work() + pricingWork;
  }

  /** Installs a basis, which must have one basic variable for each row. */
  public void setBasis(BasisStatus[] basis) {
    if (factored && Arrays.equals(basis, status)) {
      return;
    }
    int count = 0;
    for (int j = 0; j < variables; j++) {
      setStatus(j, basis[j]);
      if (basis[j] == BasisStatus.BASIC) {
        basic[count++] = j;
      }
    }
    factored = false;
  }

  /** Takes another matrix of the same size. The basis stays, and must be factored again. */
  public void setColumns(SparseMatrix matrix) {
    columns.replaceBy(matrix);
    factored = false;
  }

  /** Takes over the whole iterate of a tableau of the same matrix, with its factors. */
  public void copy(Tableau other) {
    System.arraycopy(other.lower, 0, lower, 0, variables);
    System.arraycopy(other.upper, 0, upper, 0, variables);
    System.arraycopy(other.cost, 0, cost, 0, variables);
    System.arraycopy(other.status, 0, status, 0, variables);
    System.arraycopy(other.move, 0, move, 0, variables);
    System.arraycopy(other.reducedCost, 0, reducedCost, 0, variables);
    System.arraycopy(other.edgeWeight, 0, edgeWeight, 0, variables);
    System.arraycopy(other.basic, 0, basic, 0, rows);
    System.arraycopy(other.basicValue, 0, basicValue, 0, rows);
    factor.copy(other.factor);
    factored = other.factored;
  }

  /** Installs working bounds. A nonbasic variable keeps its side if that is finite. */
  public void setBounds(double[] lowerBounds, double[] upperBounds) {
    System.arraycopy(lowerBounds, 0, lower, 0, variables);
    System.arraycopy(upperBounds, 0, upper, 0, variables);
    for (int j = 0; j < variables; j++) {
      setStatus(j, status[j]);
    }
  }

  /** Installs working costs. */
  public void setCosts(double[] costs) {
    System.arraycopy(costs, 0, cost, 0, variables);
  }

  /** Gives a variable the status, or the nearest one that its bounds allow. */
  public void setStatus(int j, BasisStatus wanted) {
    boolean hasLower = lower[j] > Double.NEGATIVE_INFINITY;
    boolean hasUpper = upper[j] < Double.POSITIVE_INFINITY;
    if (wanted == BasisStatus.BASIC || !(hasLower || hasUpper)) {
      status[j] = wanted == BasisStatus.BASIC ? wanted : BasisStatus.AT_ZERO;
      move[j] = 0;
      return;
    }
    boolean prefersUpper =
        wanted == BasisStatus.AT_ZERO ? upper[j] < -lower[j] : wanted == BasisStatus.AT_UPPER;
    boolean up = hasUpper && (prefersUpper || !hasLower);
    status[j] = up ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
    move[j] = (byte) (lower[j] == upper[j] ? 0 : up ? -1 : 1);
  }

  /** Holds a nonbasic variable at a value, by making that both its working bounds. */
  public void pin(int j, double value) {
    lower[j] = value;
    upper[j] = value;
    setStatus(j, BasisStatus.AT_LOWER);
  }

  public void flip(int j) {
    status[j] = move[j] > 0 ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
    move[j] = (byte) -move[j];
  }

  /** Returns the value of a nonbasic variable, and 0 for a basic one. */
  public double restingValue(int j) {
    BasisStatus place = status[j];
    return place == BasisStatus.AT_LOWER ? lower[j] : place == BasisStatus.AT_UPPER ? upper[j] : 0;
  }

  /** Returns, by variable, its position in the basis or -1. */
  public int[] positions() {
    return Indices.positions(basic, variables);
  }

  /** Returns the position of a basic variable. Cost: a search of the basis. */
  public int positionOf(int j) {
    int position = 0;
    while (basic[position] != j) {
      position++;
    }
    return position;
  }

  /** Tells whether a variable is nonbasic and not fixed. */
  boolean canEnter(int j) {
    return move[j] != 0 || status[j] == BasisStatus.AT_ZERO;
  }

  /** Returns the rate at which moving a variable lowers the cost; positive is dual infeasible. */
  public double gain(int j) {
    return status[j] == BasisStatus.AT_ZERO ? Math.abs(reducedCost[j]) : -move[j] * reducedCost[j];
  }

  /** Returns how far a basic variable is above its upper bound, or if negative below its lower. */
  public double excess(int position) {
    double x = basicValue[position];
    if (x < basicLower[position]) {
      return x - basicLower[position];
    }
    return x > basicUpper[position] ? x - basicUpper[position] : 0;
  }

  /** Moves a basic variable's upper bound up, or for a negative amount its lower bound down. */
  public void widen(int position, double amount) {
    int j = basic[position];
    if (amount > 0) {
      upper[j] += amount;
      basicUpper[position] = upper[j];
    } else {
      lower[j] += amount;
      basicLower[position] = lower[j];
    }
  }

  public void addColumn(int j, double multiple, WorkVector target) {
    if (j >= structurals) {
      target.add(j - structurals, multiple);
      return;
    }
    for (int e = columns.start[j], end = columns.start[j + 1]; e < end; e++) {
      target.add(columns.index[e], multiple * columns.value[e]);
    }
  }

  /** Writes B⁻¹ times the column of a variable that may enter next. */
  public void solveEntering(int j, WorkVector column) {
    column.clear();
    addColumn(j, 1, column);
    factor.solveEntering(column);
  }

  /** Factors the basis unless its factors are fresh. Positions change, so values go out of date. */
  public void refactor() {
    if ((!factored || factor.updates() > 0) && factorAnew()) {
      factor.tighten();
    }
  }

  /** Tells whether there are factors of this basis, updated or fresh. */
  public boolean isFactored() {
    return factored;
  }

  /** Factors the basis, and tells whether that changed it. */
  private boolean factorAnew() {
    System.arraycopy(basic, 0, unplaced, 0, rows);
    // A stop may leave the factors half made.
    factored = false;
    factor.factor(/* basic= */ unplaced, /* placed= */ basic);
    factored = true;
    int before = repairs;
    for (int j : basic) {
      if (status[j] != BasisStatus.BASIC) {
        repairs++;
      }
    }
    if (repairs > before) {
      for (int j : unplaced) {
        if (j >= 0) {
          setStatus(j, BasisStatus.AT_ZERO);
        }
      }
      for (int j : basic) {
        setStatus(j, BasisStatus.BASIC);
      }
    }
    return repairs > before;
  }

  /**
   * Installs and factors a guessed basis, which may have too few variables. Logicals make up for
   * them, and replace the columns that are nearly dependent.
   */
  public void setGuessedBasis(BasisStatus[] basis) {
    Arrays.fill(basic, -1);
    factored = false;
    setBasis(basis);
    factor.setRankRevealing(true);
    factorAnew();
    factor.setRankRevealing(false);
  }

  /** Returns an entry of the tableau, from its row of B⁻¹. */
  public double entry(WorkVector inverseRow, int j) {
    return j < structurals ? columns.dot(j, inverseRow.value) : inverseRow.value[j - structurals];
  }

  public void computeValues() {
    work.clear();
    for (int j = 0; j < variables; j++) {
      double x = restingValue(j);
      if (x != 0) {
        addColumn(j, -x, work);
      }
    }
    factor.solve(work);
    System.arraycopy(work.value, 0, basicValue, 0, rows);
    copyBasicBounds();
  }

  /** Brings the bounds by position up to those by variable. */
  public void copyBasicBounds() {
    for (int i = 0; i < rows; i++) {
      basicLower[i] = lower[basic[i]];
      basicUpper[i] = upper[basic[i]];
    }
  }

  public void computeReducedCosts() {
    double[] duals = solveDuals();
    for (int j = 0; j < structurals; j++) {
      reducedCost[j] = status[j] == BasisStatus.BASIC ? 0 : cost[j] - columns.dot(j, duals);
    }
    for (int j = structurals; j < variables; j++) {
      reducedCost[j] = status[j] == BasisStatus.BASIC ? 0 : cost[j] - duals[j - structurals];
    }
  }

  /** Returns the duals, in an array that the next solve overwrites. */
  public double[] solveDuals() {
    work.clear();
    for (int i = 0; i < rows; i++) {
      if (cost[basic[i]] != 0) {
        work.add(i, cost[basic[i]]);
      }
    }
    factor.solveTransposed(work);
    return work.value;
  }

  public double[] duals() {
    return Arrays.copyOf(solveDuals(), rows);
  }

  public double[] values() {
    double[] values = new double[variables];
    for (int j = 0; j < variables; j++) {
      values[j] = restingValue(j);
    }
    for (int i = 0; i < rows; i++) {
      values[basic[i]] = basicValue[i];
    }
    return values;
  }

  public double objective() {
    double sum = 0;
    for (int j = 0; j < variables; j++) {
      sum += cost[j] * restingValue(j);
    }
    for (int i = 0; i < rows; i++) {
      sum += cost[basic[i]] * basicValue[i];
    }
    return sum;
  }

  public boolean isPrimalFeasible(double tolerance) {
    return violations(tolerance) == 0;
  }

  /** Counts the basic variables that are out of bounds. */
  public int violations(double tolerance) {
    int count = 0;
    for (int i = 0; i < rows; i++) {
      count += Math.abs(excess(i)) > tolerance ? 1 : 0;
    }
    return count;
  }

  public boolean isDualFeasible(double tolerance) {
    return gains(tolerance) == 0;
  }

  /** Counts the nonbasic variables whose move would lower the cost. */
  public int gains(double tolerance) {
    int count = 0;
    for (int j = 0; j < variables; j++) {
      count += gain(j) > tolerance ? 1 : 0;
    }
    return count;
  }

  /** Moves the basic values against a solved column. */
  public void step(WorkVector column, double length) {
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      basicValue[i] -= length * column.value[i];
    }
  }

  /** Brings in a variable that has moved by {@code length}, on the pivot {@code alpha}. */
  public void exchange(
      int position, int entering, double length, double alpha, BasisStatus leavesTo) {
    int leaving = basic[position];
    basicValue[position] = restingValue(entering) + length;
    basicLower[position] = lower[entering];
    basicUpper[position] = upper[entering];
    basic[position] = entering;
    setStatus(entering, BasisStatus.BASIC);
    setStatus(leaving, leavesTo);
    factor.update(position, alpha);
  }
}
