package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/** What Gaussian elimination has produced so far. */
public final class Elimination {
  /** A smaller pivot counts as zero, and its column as dependent. */
  static final double LEAST_PIVOT = 1e-11;

  /** The multipliers, by the row they change and the pivot's row. */
  public final Entries lower = new Entries();

  /** The pivot rows without their pivots, by row and column. */
  public final Entries upper = new Entries();

  /** The pivots' rows, in order. */
  public final int[] sequence;

  /** The row of each column's pivot, or -1. */
  public final int[] rowOfColumn;

  /** The pivot of each row, or 0. */
  public final double[] pivot;

  public int rank;

  /** Roughly, the inner-loop steps spent. */
  long work;

  public Elimination(int rows, int columns) {
    sequence = new int[rows];
    rowOfColumn = new int[columns];
    pivot = new double[rows];
    reset();
  }

  void reset() {
    lower.count = 0;
    upper.count = 0;
    rank = 0;
    work = 0;
    Arrays.fill(rowOfColumn, -1);
    Arrays.fill(pivot, 0);
  }

  public void addPivot(int row, int column, double value) {
    sequence[rank++] = row;
    rowOfColumn[column] = row;
    pivot[row] = value;
  }

  boolean rowIsOpen(int row) {
    return pivot[row] == 0;
  }

  boolean columnIsOpen(int column) {
    return rowOfColumn[column] < 0;
  }
}
