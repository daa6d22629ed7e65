package dev.farkas.api.trusted.convexity;

import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A connected block of a Hessian to be minimised, numbered by the steps of its elimination. Nothing
 * changes its arrays.
 */
public final class HessianBlock {
  public final int size;
  public final FillPattern pattern;

  /** By step, its row: the steps of its entries, their numerators and their denominator. */
  public final int[][] steps;

  public final BigInteger[][] numerators;
  public final BigInteger[] denominators;

  /** Rows and columns are divided by 2 to these powers, which brings the diagonal just below 1. */
  public final int[] exponent;

  public final CheckpointCounter meter;

  /** Takes the column at each step, and the step of each of those columns. */
  HessianBlock(
      List<SparseVector> hessian,
      Sense sense,
      int[] columnAt,
      int[] stepOf,
      CheckpointCounter meter) {
    this.meter = meter;
    size = columnAt.length;
    steps = new int[size][];
    numerators = new BigInteger[size][];
    denominators = new BigInteger[size];
    exponent = new int[size];
    for (int j = 0; j < size; j++) {
      SparseVector row = hessian.get(columnAt[j]);
      steps[j] = new int[row.nonzeros()];
      numerators[j] = new BigInteger[row.nonzeros()];
      denominators[j] = row.denominator();
      for (int k = 0; k < row.nonzeros(); k++) {
        steps[j][k] = stepOf[row.index(k)];
        numerators[j][k] = sense == Sense.MINIMIZE ? row.numerator(k) : row.numerator(k).negate();
        if (steps[j][k] == j) {
          exponent[j] = (numerators[j][k].bitLength() - denominators[j].bitLength() + 2) >> 1;
        }
      }
    }
    pattern = new FillPattern(steps, meter);
  }

  /** Returns the numerators of a column at the steps that the pattern lists for it. */
  BigInteger[] column(int step) {
    int[] rows = pattern.below[step];
    BigInteger[] column = Integers.zeros(rows.length);
    for (int k = 0; k < steps[step].length; k++) {
      if (steps[step][k] >= step) {
        column[Arrays.binarySearch(rows, steps[step][k])] = numerators[step][k];
      }
    }
    return column;
  }

  /**
   * Returns that column of the scaled block in so many binary places, less than one of them off.
   */
  public BigInteger[] scaledColumn(int step, int places) {
    BigInteger[] column = column(step);
    for (int a = 0; a < column.length; a++) {
      if (column[a].signum() != 0) {
        int shift = places - exponent[step] - exponent[pattern.below[step][a]];
        BigInteger top = column[a].shiftLeft(Math.max(0, shift));
        meter.spendOn(top);
        column[a] = top.divide(denominators[step].shiftLeft(Math.max(0, -shift)));
      }
    }
    return column;
  }
}
