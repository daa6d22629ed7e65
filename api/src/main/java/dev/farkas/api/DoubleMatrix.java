package dev.farkas.api;

/** An immutable dense matrix of finite doubles. */
public final class DoubleMatrix {
  private final int columns;
  private final double[][] entries;

  private DoubleMatrix(int columns, double[][] entries) {
    this.columns = columns;
    this.entries = entries;
  }

  /** Returns a copy of these rows, each with {@code columns} finite entries. */
  public static DoubleMatrix of(int columns, double[][] rows) {
    IntegerMatrix.requireColumns(columns);
    double[][] copy = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      copy[i] = rows[i].clone();
      IntegerMatrix.requireLength(i, copy[i].length, columns);
      for (double entry : copy[i]) {
        if (!Double.isFinite(entry)) {
          throw new IllegalArgumentException("row " + i + " holds " + entry);
        }
      }
    }
    return new DoubleMatrix(columns, copy);
  }

  /** Returns the number of rows. */
  public int rows() {
    return entries.length;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns one entry. */
  public double get(int row, int column) {
    return entries[row][column];
  }

  /** Returns a copy of one row. */
  public double[] row(int row) {
    return entries[row].clone();
  }
}
