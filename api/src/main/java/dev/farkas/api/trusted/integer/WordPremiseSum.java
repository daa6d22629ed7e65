package dev.farkas.api.trusted.integer;

import dev.farkas.api.Inequality;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A sum of premises in integers of two words, for weights that are doubles and terms that are
 * words. It is as exact as {@link BigPremiseSum}: the bits are counted first, so none is lost.
 */
final class WordPremiseSum extends PremiseSum {
  private static final int MOST_BITS = 2 * WordRow.BITS;
  private static final int FRACTION_BITS = 52;

  /** Each weight is odd · 2^shift. The last is that of the claim, which is the scale. */
  private final long[] odd;

  private final int[] shift;
  private final WordSides scaledSides = new WordSides();
  private final long[] high;
  private final long[] low;

  private WordPremiseSum(long[] odd, int[] shift, WordTerms remainder) {
    this.odd = odd;
    this.shift = shift;
    columns = new int[remainder.count];
    high = new long[remainder.count];
    low = new long[remainder.count];
    for (int k = 0; k < remainder.count; k++) {
      int j = remainder.columns[k];
      columns[count] = j;
      high[count] = remainder.high[j];
      low[count] = remainder.low[j];
      count += (high[count] | low[count]) == 0 ? 0 : 1;
    }
  }

  /** Returns the sum, or null if its numbers might not fit. */
  static @Nullable WordPremiseSum of(Premises premises, Inequality claim, WordTerms scratch) {
    if (premises.quotients != null || premises.divisor.bitLength() > WordRow.BITS) {
      return null;
    }
    int size = premises.size;
    long[] odd = new long[size + 1];
    int[] shift = new int[size + 1];
    odd[size] = premises.divisor.longValue();
    int least = 0;
    for (int k = 0; k < size; k++) {
      int exponent = Math.getExponent(premises.doubles[k]) - FRACTION_BITS;
      long significand = (long) Math.scalb(premises.doubles[k], -exponent);
      int zeros = Long.numberOfTrailingZeros(significand);
      odd[k] = significand >> zeros;
      shift[k] = exponent + zeros;
      least = Math.min(least, shift[k]);
    }
    WordRow claimed = new WordRow(claim);
    int room = MOST_BITS - bits(size + 1L);
    for (int k = 0; k <= size; k++) {
      shift[k] -= least;
      int termBits = (k < size ? WordRow.of(premises.sequents[k]) : claimed).bits;
      if (termBits > WordRow.BITS || bits(odd[k]) + shift[k] + termBits > room) {
        return null;
      }
    }
    scratch.clear();
    scratch.add(odd[size], shift[size], claimed);
    for (int k = 0; k < size; k++) {
      scratch.add(-odd[k], shift[k], WordRow.of(premises.sequents[k]));
    }
    WordPremiseSum sum = new WordPremiseSum(odd, shift, scratch);
    for (int k = 0; k < size; k++) {
      sum.addSide(odd[k], shift[k], premises.sequents[k]);
    }
    return sum;
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  private void addSide(long factor, int by, Sequent premise) {
    if (by >= Long.SIZE) {
      scaledSides.add(factor << (by - Long.SIZE), 0, premise);
    } else {
      scaledSides.add(factor >> 1 >> (Long.SIZE - 1 - by), factor << by, premise);
    }
  }

  @Override
  BigInteger remainder(int k) {
    return WordSides.number(high[k], low[k]);
  }

  @Override
  int remainderSign(int k) {
    return high[k] < 0 ? -1 : 1;
  }

  @Override
  void cancel(int k, Sequent bound) {
    scaledSides.add(high[k], low[k], bound);
  }

  @Override
  BigInteger scale() {
    return weight(odd.length - 1);
  }

  @Override
  BigInteger weight(int premise) {
    return BigInteger.valueOf(odd[premise]).shiftLeft(shift[premise]);
  }

  @Override
  Quotient side() {
    return scaledSides.over(scale());
  }
}
