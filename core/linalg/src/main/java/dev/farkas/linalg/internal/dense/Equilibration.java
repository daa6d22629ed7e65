package dev.farkas.linalg.internal.dense;

import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.sparse.LogScaling;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Powers of two that bring an integer matrix into the range of doubles: entry (i, j) is to be
 * multiplied by 2^(row(i) + column(j)). The columns come from a least-squares fit of the entries'
 * logarithms; then each row's largest entry is put between 1/2 and 1.
 */
public final class Equilibration {

  /** A closer fit lets the scales drift apart along a chain of rows, which bends the angles. */
  private static final double SETTLED = 0.05;

  private final int[] columnExponents;

  private Equilibration(int[] columnExponents) {
    this.columnExponents = columnExponents;
  }

  /** Returns the scales with these exponents of the columns, and keeps the array. */
  public static Equilibration ofColumns(int[] exponents) {
    return new Equilibration(exponents);
  }

  /** Fits the scales to these rows. */
  public static Equilibration of(List<IntegerRow> rows, int columns, Runnable checkpoint) {
    // A row of one entry fits any column scale, and would only slow the iteration.
    List<IntegerRow> linking = rows.stream().filter(row -> row.indices().length > 1).toList();
    double[] shifts =
        new LogScaling(centredLogs(linking), columns, checkpoint).leastSquares(SETTLED);
    int[] exponents = new int[columns];
    Arrays.setAll(exponents, j -> (int) Math.round(shifts[j]));
    return new Equilibration(exponents);
  }

  /** With each row's mean taken out, the fit leaves the columns' mean near 0. */
  private static SparseMatrix centredLogs(List<IntegerRow> rows) {
    SparseMatrix logs = SparseMatrix.withLengths(rows.size(), i -> rows.get(i).indices().length);
    for (int i = 0; i < rows.size(); i++) {
      IntegerRow row = rows.get(i);
      double mean = 0;
      for (BigInteger value : row.values()) {
        mean += value.abs().bitLength();
      }
      mean /= logs.length(i);
      for (int k = 0; k < logs.length(i); k++) {
        logs.index[logs.start[i] + k] = row.indices()[k];
        logs.value[logs.start[i] + k] = row.values()[k].abs().bitLength() - mean;
      }
    }
    return logs;
  }

  /** Returns the exponent of a column. */
  public int column(int index) {
    return columnExponents[index];
  }

  /** Returns the exponent of any row with these columns; 0 for a zero row. */
  public int row(IntegerRow row) {
    int top = Integer.MIN_VALUE;
    for (int k = 0; k < row.indices().length; k++) {
      if (row.values()[k].signum() != 0) {
        top = Math.max(top, row.values()[k].abs().bitLength() + columnExponents[row.indices()[k]]);
      }
    }
    return top == Integer.MIN_VALUE ? 0 : -top;
  }

  /** Returns a row's stored entries, scaled. */
  public double[] scaled(IntegerRow row) {
    int exponent = row(row);
    double[] values = new double[row.indices().length];
    for (int k = 0; k < values.length; k++) {
      int shift = exponent + columnExponents[row.indices()[k]];
      values[k] = Doubles.quotient(row.values()[k], BigInteger.ONE, shift);
    }
    return values;
  }

  /** Returns a row scaled, with an entry for each column. */
  public double[] scaledDense(IntegerRow row) {
    double[] values = scaled(row);
    double[] dense = new double[columnExponents.length];
    for (int k = 0; k < values.length; k++) {
      dense[row.indices()[k]] = values[k];
    }
    return dense;
  }
}
