package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/** What Gaussian elimination has produced so far. */
public final class Elimination {
  private static final double LEAST_PIVOT = 1e-11;

  /**
   * The pivot tolerances of a rank-revealing elimination: the first, the last, and the factor
   * between two.
   */
  private static final double FIRST_TOLERANCE = 0.1;

  private static final double LAST_TOLERANCE = 1e-7;
  private static final double TOLERANCE_STEP = 100;

  /** A smaller pivot is not taken. If no tolerance is lower, its column counts as dependent. */
  double leastPivot = LEAST_PIVOT;

  /** Whether large pivots go first, so that the columns left over are the nearly dependent ones. */
  boolean rankRevealing;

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
    leastPivot = rankRevealing ? FIRST_TOLERANCE : LEAST_PIVOT;
    Arrays.fill(rowOfColumn, -1);
    Arrays.fill(pivot, 0);
  }

  /** Admits smaller pivots, or tells that there are none to admit. */
  boolean lowerTolerance() {
    boolean lowers = leastPivot > 2 * LAST_TOLERANCE;
    leastPivot = lowers ? leastPivot / TOLERANCE_STEP : leastPivot;
    return lowers;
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
