package dev.farkas.api;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Eliminates a block in fractions for as long as that is cheap. A sparse sum of squares often comes
 * apart into its own short terms, however large and singular it is, where its minors would be long.
 */
final class ShortElimination {
  static final int GAVE_UP = -1;

  /** It gives up past so many products for each nonzero of the block. */
  private static final int MOST_PRODUCTS = 20;

  /** It gives up at a pivot that is this much longer than four of the block's longest numbers. */
  private static final int SPARE_BITS = 128;

  private final HessianBlock block;
  private final FillPattern pattern;
  private final WorkMeter meter;
  private final long mostBits;
  private long productsLeft;

  ShortElimination(HessianBlock block, WorkMeter meter) {
    this.block = block;
    this.meter = meter;
    pattern = block.pattern;
    long longest = 0;
    for (int j = 0; j < block.size; j++) {
      productsLeft += (long) MOST_PRODUCTS * block.steps[j].length;
      for (BigInteger numerator : block.numerators[j]) {
        longest =
            Math.max(longest, (long) numerator.bitLength() + block.denominators[j].bitLength());
      }
    }
    mostBits = SPARE_BITS + 4 * longest;
  }

  /**
   * Returns the first step with a negative pivot, or a zero pivot in a row that is not zero. If
   * there is none it returns the block's size, unless it {@link #GAVE_UP} before the end.
   */
  int firstWrong() {
    BigFraction[][] columns = new BigFraction[block.size][];
    BigFraction[] pivots = new BigFraction[block.size];
    BigFraction[] work = new BigFraction[block.size];
    Arrays.fill(work, BigFraction.ZERO);
    int[] cursor = new int[block.size];
    for (int j = 0; j < block.size; j++) {
      for (int k = 0; k < block.steps[j].length; k++) {
        if (block.steps[j][k] >= j) {
          work[block.steps[j][k]] = Fractions.of(block.numerators[j][k], block.denominators[j]);
        }
      }
      for (int k : pattern.left[j]) {
        if (pivots[k].signum() != 0) {
          subtract(work, pattern.below[k], columns[k], pivots[k], cursor[k]++);
        }
      }
      pivots[j] = work[j];
      long bits = (long) work[j].getNumerator().bitLength() + work[j].getDenominator().bitLength();
      if (pivots[j].signum() < 0) {
        return j;
      }
      if (bits > mostBits || productsLeft < 0) {
        return GAVE_UP;
      }
      columns[j] = new BigFraction[pattern.below[j].length];
      for (int a = 0; a < columns[j].length; a++) {
        columns[j][a] = work[pattern.below[j][a]];
        work[pattern.below[j][a]] = BigFraction.ZERO;
        if (pivots[j].signum() == 0 && columns[j][a].signum() != 0) {
          return j;
        }
      }
    }
    return block.size;
  }

  private void subtract(
      BigFraction[] work, int[] rows, BigFraction[] column, BigFraction pivot, int from) {
    BigFraction multiple = column[from].divide(pivot);
    for (int a = from; a < rows.length && multiple.signum() != 0; a++) {
      work[rows[a]] = work[rows[a]].subtract(multiple.multiply(column[a]));
      productsLeft--;
      meter.spend(mostBits);
    }
  }
}
