package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/**
 * The inverse of a small basis, written out by columns. It has no pattern to keep up, and its loops
 * run in vector instructions. The column of a row whose logical is basic is a unit vector, and is
 * not stored.
 */
public final class DenseInverse implements BasisFactor {
  /** Rounding errors add up over the updates, though those grow no dearer. */
  private static final int MOST_UPDATES = 100;

  private static final double LEAST_PIVOT = 1e-11;
  private static final double LEAST_REVEALING_PIVOT = 1e-7;
  private static final int NONE = -1;

  /** The work of one pass over a column is its length over the lanes, and this much more. */
  private static final int PASS = 12;

  private static final int LANES = 4;

  private final SparseMatrix columns;
  private final int size;

  /** By row. Only the columns of the listed rows count, and another may be empty. */
  private final double[][] inverse;

  private final int[] listed;
  private int count;

  /** By row, the position of its logical; and by position, the row of the logical there. */
  private final int[] positionOf;

  private final int[] rowAt;

  /** The last solved entering column, and the row whose unit column it was. */
  private final double[] entering;

  private int enteringRow = NONE;
  private final double[] sum;
  private final int[] used;
  private final WorkVector column;
  private double leastPivot = LEAST_PIVOT;
  private int updates;
  private long passes;
  private long eliminationWork;

  public DenseInverse(SparseMatrix columns, int size) {
    this.columns = columns;
    this.size = size;
    inverse = new double[size][0];
    listed = new int[size];
    positionOf = new int[size];
    rowAt = new int[size];
    entering = new double[size];
    sum = new double[size];
    used = new int[size];
    column = new WorkVector(size);
  }

  /** Pivots the structurals into the identity, each on its largest entry in a row that is open. */
  @Override
  public void factor(int[] basic, int[] placed) {
    long before = work();
    int structurals = columns.lines();
    count = 0;
    for (int i = 0; i < size; i++) {
      positionOf[i] = i;
      rowAt[i] = i;
      placed[i] = NONE;
    }
    for (int j : basic) {
      if (j >= structurals) {
        placed[j - structurals] = j;
      }
    }
    for (int j : shortestFirst(basic)) {
      column.clear();
      for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
        column.add(columns.index[e], columns.value[e]);
      }
      multiply(column, entering);
      int position = largestOpen(placed);
      if (position != NONE) {
        enteringRow = NONE;
        update(position, entering[position]);
        placed[position] = j;
      }
    }
    for (int i = 0; i < size; i++) {
      placed[i] = placed[i] == NONE ? structurals + i : placed[i];
    }
    updates = 0;
    eliminationWork = work() - before;
  }

  /** Returns the structurals of a basis in an order that keeps the inverse sparse for long. */
  private int[] shortestFirst(int[] basic) {
    long[] keys = new long[size];
    int found = 0;
    for (int j : basic) {
      if (j >= 0 && j < columns.lines()) {
        keys[found++] = (long) (columns.start[j + 1] - columns.start[j]) << 32 | j;
      }
    }
    Arrays.sort(keys, 0, found);
    int[] order = new int[found];
    Arrays.setAll(order, k -> (int) keys[k]);
    return order;
  }

  private int largestOpen(int[] placed) {
    int best = NONE;
    double largest = leastPivot;
    for (int i = 0; i < size; i++) {
      if (placed[i] == NONE && Math.abs(entering[i]) > largest) {
        largest = Math.abs(entering[i]);
        best = i;
      }
    }
    return best;
  }

  @Override
  public void copy(BasisFactor source) {
    DenseInverse other = (DenseInverse) source;
    count = other.count;
    updates = other.updates;
    System.arraycopy(other.listed, 0, listed, 0, count);
    System.arraycopy(other.positionOf, 0, positionOf, 0, size);
    System.arraycopy(other.rowAt, 0, rowAt, 0, size);
    for (int k = 0; k < count; k++) {
      System.arraycopy(other.inverse[listed[k]], 0, stored(listed[k]), 0, size);
    }
  }

  private double[] stored(int row) {
    if (inverse[row].length == 0) {
      inverse[row] = new double[size];
    }
    return inverse[row];
  }

  @Override
  public void setRankRevealing(boolean rankRevealing) {
    leastPivot = rankRevealing ? LEAST_REVEALING_PIVOT : LEAST_PIVOT;
  }

  @Override
  public void tighten() {
    // It always takes the largest pivot.
  }

  @Override
  public int updates() {
    return updates;
  }

  @Override
  public boolean hasRoomFor(int more) {
    return true;
  }

  @Override
  public long eliminationWork() {
    return eliminationWork;
  }

  @Override
  public long work() {
    return passes * (PASS + size / LANES);
  }

  @Override
  public boolean isStale() {
    return updates >= MOST_UPDATES;
  }

  @Override
  public void solve(WorkVector vector) {
    multiply(vector, sum);
    gather(sum, vector);
  }

  @Override
  public void solveEntering(WorkVector vector) {
    enteringRow = vector.count == 1 && vector.value[vector.index[0]] == 1 ? vector.index[0] : NONE;
    multiply(vector, entering);
    gather(entering, vector);
  }

  private void multiply(WorkVector vector, double[] product) {
    double[] x = vector.value;
    Arrays.fill(product, 0);
    int dense = 0;
    for (int k = 0; k < vector.count; k++) {
      int i = vector.index[k];
      if (positionOf[i] == NONE) {
        used[dense++] = i;
      } else {
        product[positionOf[i]] = x[i];
      }
    }
    int k = 0;
    for (; k + 1 < dense; k += 2) {
      addTwo(product, x[used[k]], inverse[used[k]], x[used[k + 1]], inverse[used[k + 1]]);
    }
    if (k < dense) {
      add(product, x[used[k]], inverse[used[k]]);
    }
    passes += dense + 4;
  }

  private static void add(double[] target, double a, double[] x) {
    for (int i = 0; i < target.length; i++) {
      target[i] += a * x[i];
    }
  }

  private static void addTwo(double[] target, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < target.length; i++) {
      target[i] += a * x[i] + b * y[i];
    }
  }

  /** Clears what is only rounding error, and lists the rest in a vector. */
  private static void gather(double[] values, WorkVector vector) {
    double[] x = vector.value;
    int[] found = vector.index;
    int kept = 0;
    for (int i = 0; i < values.length; i++) {
      int keep = WorkVector.significant(values[i]);
      values[i] *= keep;
      x[i] = values[i];
      found[kept] = i;
      kept += keep;
    }
    vector.count = kept;
  }

  @Override
  public void solveTransposed(WorkVector vector) {
    double[] x = vector.value;
    for (int i = 0; i < size; i++) {
      sum[i] = positionOf[i] == NONE ? dot(inverse[i], vector) : x[positionOf[i]];
    }
    passes += 4 + (long) LANES * count * vector.count / (size + 1);
    gather(sum, vector);
  }

  private static double dot(double[] x, WorkVector vector) {
    double total = 0;
    for (int k = 0; k < vector.count; k++) {
      total += x[vector.index[k]] * vector.value[vector.index[k]];
    }
    return total;
  }

  @Override
  public void solveLeaving(int position, WorkVector row) {
    row.clear();
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int i = listed[k];
      double x = inverse[i][position];
      int keep = WorkVector.significant(x);
      row.value[i] = x * keep;
      row.index[kept] = i;
      kept += keep;
    }
    row.count = kept;
    if (rowAt[position] != NONE) {
      row.add(rowAt[position], 1);
    }
    passes += 4;
  }

  @Override
  public void update(int position, double alpha) {
    int leavingRow = rowAt[position];
    if (leavingRow != NONE) {
      Arrays.fill(stored(leavingRow), 0);
      inverse[leavingRow][position] = 1;
      positionOf[leavingRow] = NONE;
      listed[count++] = leavingRow;
    }
    rowAt[position] = enteringRow;
    if (enteringRow != NONE) {
      positionOf[enteringRow] = position;
    }
    double reciprocal = 1 / alpha;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int i = listed[k];
      if (i != enteringRow) {
        listed[kept++] = i;
        eliminate(inverse[i], position, reciprocal);
      }
    }
    count = kept;
    updates++;
  }

  private void eliminate(double[] x, int position, double reciprocal) {
    if (Math.abs(x[position]) > WorkVector.TINY) {
      double multiple = x[position] * reciprocal;
      add(x, -multiple, entering);
      x[position] = multiple;
      passes++;
    } else {
      x[position] = 0;
    }
  }
}
