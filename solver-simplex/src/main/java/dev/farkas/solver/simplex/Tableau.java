package dev.farkas.solver.simplex;

import java.util.Arrays;

/**
 * A basis of "minimise c·x where Ax + s = 0, within bounds", with its values and reduced costs in
 * doubles. The structurals x come first among the variables, then the logicals s.
 */
final class Tableau {
  final int rows;
  final int structurals;
  final int variables;
  final SparseMatrix columns;
  final BasisFactor factor;

  /** The working bounds and costs, which the simplex methods shift and perturb. */
  final double[] lower;

  final double[] upper;
  final double[] cost;
  final Standing[] standing;

  /** The way that a variable may leave its bound: 1 or -1, and 0 if basic, fixed or free. */
  final byte[] move;

  final double[] reducedCost;

  /** By position: the basic variables, their values and their bounds. */
  final int[] basic;

  final double[] basicValue;
  final double[] basicLower;
  final double[] basicUpper;

  /** Counts the dependent columns that factorisations have thrown out. */
  int repairs;

  private final WorkVector work;
  private final int[] unplaced;
  private boolean factored;

  Tableau(SparseMatrix columns, int rows, Runnable checkpoint) {
    this.columns = columns;
    this.rows = rows;
    structurals = columns.lines();
    variables = structurals + rows;
    factor = new BasisFactor(columns, rows, checkpoint);
    lower = new double[variables];
    upper = new double[variables];
    cost = new double[variables];
    standing = new Standing[variables];
    move = new byte[variables];
    reducedCost = new double[variables];
    basic = new int[rows];
    basicValue = new double[rows];
    basicLower = new double[rows];
    basicUpper = new double[rows];
    work = new WorkVector(rows);
    unplaced = new int[rows];
  }

  /** Installs a basis, which must have one basic variable for each row. */
  void setBasis(Standing[] basis) {
    int count = 0;
    for (int j = 0; j < variables; j++) {
      stand(j, basis[j]);
      if (basis[j] == Standing.BASIC) {
        basic[count++] = j;
      }
    }
    factored = false;
  }

  /** Installs working bounds. A nonbasic variable keeps its side if that is finite. */
  void setBounds(double[] lowerBounds, double[] upperBounds) {
    System.arraycopy(lowerBounds, 0, lower, 0, variables);
    System.arraycopy(upperBounds, 0, upper, 0, variables);
    for (int j = 0; j < variables; j++) {
      stand(j, standing[j]);
    }
  }

  /** Gives a variable the standing, or the nearest one that its bounds allow. */
  void stand(int j, Standing wanted) {
    boolean hasLower = lower[j] > Double.NEGATIVE_INFINITY;
    boolean hasUpper = upper[j] < Double.POSITIVE_INFINITY;
    if (wanted == Standing.BASIC || !(hasLower || hasUpper)) {
      standing[j] = wanted == Standing.BASIC ? wanted : Standing.AT_ZERO;
      move[j] = 0;
      return;
    }
    boolean prefersUpper =
        wanted == Standing.AT_ZERO ? upper[j] < -lower[j] : wanted == Standing.AT_UPPER;
    boolean up = hasUpper && (prefersUpper || !hasLower);
    standing[j] = up ? Standing.AT_UPPER : Standing.AT_LOWER;
    move[j] = (byte) (lower[j] == upper[j] ? 0 : up ? -1 : 1);
  }

  void flip(int j) {
    standing[j] = move[j] > 0 ? Standing.AT_UPPER : Standing.AT_LOWER;
    move[j] = (byte) -move[j];
  }

  /** Returns the value of a nonbasic variable, and 0 for a basic one. */
  double restingValue(int j) {
    Standing place = standing[j];
    return place == Standing.AT_LOWER ? lower[j] : place == Standing.AT_UPPER ? upper[j] : 0;
  }

  /** Tells whether a variable is nonbasic and not fixed. */
  boolean canEnter(int j) {
    return move[j] != 0 || standing[j] == Standing.AT_ZERO;
  }

  /** Returns the rate at which moving a variable lowers the cost; positive is dual infeasible. */
  double gain(int j) {
    return standing[j] == Standing.AT_ZERO ? Math.abs(reducedCost[j]) : -move[j] * reducedCost[j];
  }

  /** Returns how far a basic variable is above its upper bound, or if negative below its lower. */
  double excess(int position) {
    double x = basicValue[position];
    if (x < basicLower[position]) {
      return x - basicLower[position];
    }
    return x > basicUpper[position] ? x - basicUpper[position] : 0;
  }

  void addColumn(int j, double multiple, WorkVector target) {
    if (j >= structurals) {
      target.add(j - structurals, multiple);
      return;
    }
    for (int e = columns.start[j], end = columns.start[j + 1]; e < end; e++) {
      target.add(columns.index[e], multiple * columns.value[e]);
    }
  }

  /** Writes B⁻¹ times the column of a variable that may enter next. */
  void solveEntering(int j, WorkVector column) {
    column.clear();
    addColumn(j, 1, column);
    factor.solveEntering(column);
  }

  /** Factors the basis unless its factors are fresh. Positions change, so values go out of date. */
  void refactor() {
    if (factored && factor.updates() == 0) {
      return;
    }
    System.arraycopy(basic, 0, unplaced, 0, rows);
    factor.factor(/* basic= */ unplaced, /* placed= */ basic);
    factored = true;
    int before = repairs;
    for (int j : basic) {
      if (standing[j] != Standing.BASIC) {
        repairs++;
      }
    }
    if (repairs > before) {
      for (int j : unplaced) {
        stand(j, Standing.AT_ZERO);
      }
      for (int j : basic) {
        stand(j, Standing.BASIC);
      }
      factor.tighten();
    }
  }

  void computeValues() {
    work.clear();
    for (int j = 0; j < variables; j++) {
      double x = restingValue(j);
      if (x != 0) {
        addColumn(j, -x, work);
      }
    }
    factor.solve(work);
    for (int i = 0; i < rows; i++) {
      basicValue[i] = work.value[i];
      basicLower[i] = lower[basic[i]];
      basicUpper[i] = upper[basic[i]];
    }
  }

  void computeReducedCosts() {
    double[] duals = solveDuals();
    for (int j = 0; j < structurals; j++) {
      reducedCost[j] = standing[j] == Standing.BASIC ? 0 : cost[j] - columns.dot(j, duals);
    }
    for (int j = structurals; j < variables; j++) {
      reducedCost[j] = standing[j] == Standing.BASIC ? 0 : cost[j] - duals[j - structurals];
    }
  }

  private double[] solveDuals() {
    work.clear();
    for (int i = 0; i < rows; i++) {
      if (cost[basic[i]] != 0) {
        work.add(i, cost[basic[i]]);
      }
    }
    factor.solveTransposed(work);
    return work.value;
  }

  double[] duals() {
    return Arrays.copyOf(solveDuals(), rows);
  }

  double[] values() {
    double[] values = new double[variables];
    for (int j = 0; j < variables; j++) {
      values[j] = restingValue(j);
    }
    for (int i = 0; i < rows; i++) {
      values[basic[i]] = basicValue[i];
    }
    return values;
  }

  double objective() {
    double sum = 0;
    for (int j = 0; j < variables; j++) {
      sum += cost[j] * restingValue(j);
    }
    for (int i = 0; i < rows; i++) {
      sum += cost[basic[i]] * basicValue[i];
    }
    return sum;
  }

  boolean isPrimalFeasible(double tolerance) {
    for (int i = 0; i < rows; i++) {
      if (Math.abs(excess(i)) > tolerance) {
        return false;
      }
    }
    return true;
  }

  boolean isDualFeasible(double tolerance) {
    for (int j = 0; j < variables; j++) {
      if (gain(j) > tolerance) {
        return false;
      }
    }
    return true;
  }

  /** Moves the basic values against a solved column. */
  void step(WorkVector column, double length) {
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      basicValue[i] -= length * column.value[i];
    }
  }

  /** Brings in a variable that has moved by {@code length}, on the pivot {@code alpha}. */
  void exchange(int position, int entering, double length, double alpha, Standing leavesTo) {
    int leaving = basic[position];
    basicValue[position] = restingValue(entering) + length;
    basicLower[position] = lower[entering];
    basicUpper[position] = upper[entering];
    basic[position] = entering;
    stand(entering, Standing.BASIC);
    stand(leaving, leavesTo);
    factor.update(position, alpha);
  }
}
