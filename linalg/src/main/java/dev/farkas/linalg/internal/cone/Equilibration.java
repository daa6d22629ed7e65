package dev.farkas.linalg.internal.cone;

import dev.farkas.linalg.internal.Doubles;
import dev.farkas.linalg.internal.IntegerRow;
import java.math.BigInteger;
import java.util.List;

/**
 * Powers of two that bring an integer matrix into the range of doubles: entry (i, j) is to be
 * multiplied by 2^(row(i) + column(j)). The columns come from a least-squares fit of the entries'
 * logarithms; then each row's largest entry is put between 1/2 and 1.
 */
public final class Equilibration {
  private static final int MOST_PASSES = 60;
  private static final double SETTLED = 0.1;

  private final int[] columnExponents;

  private Equilibration(int[] columnExponents) {
    this.columnExponents = columnExponents;
  }

  /** Fits the scales to these rows. */
  public static Equilibration of(List<IntegerRow> rows, int columns) {
    // A row of one entry fits any column scale, and would only slow the iteration.
    List<IntegerRow> linking = rows.stream().filter(row -> row.indices().length > 1).toList();
    double[] logs = new double[columns];
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      if (refit(linking, logs) < SETTLED) {
        break;
      }
    }
    int[] exponents = new int[columns];
    for (int j = 0; j < columns; j++) {
      exponents[j] = (int) Math.round(logs[j]);
    }
    return new Equilibration(exponents);
  }

  private static double refit(List<IntegerRow> rows, double[] logs) {
    double[] excess = new double[logs.length];
    int[] entries = new int[logs.length];
    for (IntegerRow row : rows) {
      int[] indices = row.indices();
      BigInteger[] values = row.values();
      double mean = 0;
      for (int k = 0; k < indices.length; k++) {
        mean += bits(values[k]) + logs[indices[k]];
      }
      mean /= indices.length;
      for (int k = 0; k < indices.length; k++) {
        excess[indices[k]] += bits(values[k]) + logs[indices[k]] - mean;
        entries[indices[k]]++;
      }
    }
    for (int j = 0; j < logs.length; j++) {
      excess[j] /= Math.max(1, entries[j]);
      logs[j] -= excess[j];
    }
    return Dense.largest(excess);
  }

  /** Returns the length of a number's magnitude, which is the same for both signs. */
  public static int bits(BigInteger value) {
    int length = value.bitLength();
    return value.signum() < 0 && value.getLowestSetBit() == length ? length + 1 : length;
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
        top = Math.max(top, bits(row.values()[k]) + columnExponents[row.indices()[k]]);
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
