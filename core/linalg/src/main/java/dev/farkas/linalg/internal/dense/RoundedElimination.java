package dev.farkas.linalg.internal.dense;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gaussian elimination in doubles with rook pivoting, which reveals the numerical rank. The matrix
 * is rows of size about 1, each times its own power of two. The powers only guide the choice of
 * pivots, so each row's rounding error stays relative to that row.
 *
 * <p>Cost: at most rows · columns · rank multiplications; zero multipliers are skipped.
 */
public final class RoundedElimination {
  /** What is left of a dependent row after elimination, at most, in practice. */
  public static final double NOISE = 1e-11;

  private static final double NEGLIGIBLE_SHARE = 1e-3;
  private static final int WIDEST_SPREAD = 900;

  private final double[][] work;
  private final double[] weights;
  private final int[] rowOrder;
  private final int[] columnOrder;
  private final double tolerance;
  private final Runnable checkpoint;
  private int rank;
  private int live;

  /** Eliminates a copy of the rows; one whose remainder is below the tolerance is dependent. */
  public RoundedElimination(
      double[][] rows, int columns, int[] exponents, double tolerance, Runnable checkpoint) {
    this.work = new double[rows.length][];
    this.weights = new double[rows.length];
    this.rowOrder = IntStream.range(0, rows.length).toArray();
    this.columnOrder = IntStream.range(0, columns).toArray();
    this.tolerance = tolerance;
    this.checkpoint = checkpoint;
    int top = IntStream.of(exponents).max().orElse(0);
    for (int i = 0; i < rows.length; i++) {
      work[i] = rows[i].clone();
      weights[i] = Math.scalb(1.0, Math.max(-WIDEST_SPREAD, exponents[i] - top));
    }
    live = rows.length;
    while (rank < columns && rank < live) {
      checkpoint.run();
      if (choosePivot()) {
        eliminateBelowPivot();
      }
    }
  }

  /** Moves a pivot into place, or else retires the next row as dependent. */
  private boolean choosePivot() {
    int row = rank;
    int column = Dense.indexOfLargest(work[row], rank);
    if (Math.abs(work[row][column]) <= tolerance) {
      Arrays.fill(work[row], rank, columnOrder.length, 0);
      swapRows(row, --live);
      return false;
    }
    for (int heavier = heaviestIn(column, row); heavier != row; heavier = heaviestIn(column, row)) {
      row = heavier;
      column = Dense.indexOfLargest(work[row], rank);
    }
    swapRows(rank, row);
    swapColumns(rank, column);
    return true;
  }

  private int heaviestIn(int column, int incumbent) {
    int best = incumbent;
    double largest = Math.abs(work[best][column]) * weights[best];
    for (int i = rank; i < live; i++) {
      double size = Math.abs(work[i][column]);
      if (size > tolerance && size * weights[i] > largest) {
        largest = size * weights[i];
        best = i;
      }
    }
    return best;
  }

  private void eliminateBelowPivot() {
    double[] pivotRow = work[rank];
    for (int i = rank + 1; i < live; i++) {
      double[] row = work[i];
      double size = Math.abs(row[rank]);
      // Noise in a heavy row must not count as a multiple of a light one.
      boolean noise = size <= (weights[i] > weights[rank] ? 1 : NEGLIGIBLE_SHARE) * tolerance;
      row[rank] = noise ? 0 : row[rank] / pivotRow[rank];
      Dense.addMultiple(row, -row[rank], pivotRow, rank + 1, row.length);
    }
    rank++;
  }

  private void swapRows(int a, int b) {
    double[] row = work[a];
    work[a] = work[b];
    work[b] = row;
    double weight = weights[a];
    weights[a] = weights[b];
    weights[b] = weight;
    swap(rowOrder, a, b);
  }

  private void swapColumns(int a, int b) {
    for (double[] row : work) {
      double entry = row[a];
      row[a] = row[b];
      row[b] = entry;
    }
    swap(columnOrder, a, b);
  }

  static void swap(int[] order, int a, int b) {
    int first = order[a];
    order[a] = order[b];
    order[b] = first;
  }

  /** Returns the numerical rank. */
  public int rank() {
    return rank;
  }

  /** Returns the rows that span the others. */
  public int[] pivots() {
    return Arrays.copyOf(rowOrder, rank);
  }

  /** Returns the basis of the rows with their powers of two applied. */
  public RowBasis basis() {
    double[][] lower = new double[work.length][];
    for (int i = 0; i < work.length; i++) {
      lower[i] = new double[Math.min(i, rank)];
      for (int k = 0; k < lower[i].length; k++) {
        lower[i][k] = work[i][k] * (weights[i] / weights[k]);
      }
    }
    return new RowBasis(rowOrder, rank, lower, checkpoint);
  }

  /** Returns an x at which each pivot row, without its power of two, takes its entry of values. */
  public double[] solve(double[] values) {
    double[] unknown = new double[rank];
    for (int k = 0; k < rank; k++) {
      unknown[k] = values[rowOrder[k]] - Dense.dot(unknown, work[k]);
    }
    double[] solved = new double[rank];
    double[] x = new double[columnOrder.length];
    for (int k = rank - 1; k >= 0; k--) {
      solved[k] = (unknown[k] - Dense.dot(solved, work[k])) / work[k][k];
      x[columnOrder[k]] = solved[k];
    }
    return x;
  }
}
