package dev.farkas.api;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sum of premises in integers of two words, for weights that are doubles and terms that are
 * words. It is as exact as {@link LongPremiseSum}: the bits are counted first, so none is lost.
 */
final class WordPremiseSum extends PremiseSum {
  private static final int MOST_BITS = 2 * WordRow.BITS;
  private static final int FRACTION_BITS = 52;

  /** The sum of the sides has digits of so many bits, which are carried only at the end. */
  private static final int DIGIT = 30;

  private static final long DIGIT_MASK = (1L << DIGIT) - 1;
  private static final int DIGITS_OF_TWO_WORDS = 5;

  /** A sum for each column, all of which are zero between two steps. */
  static final class Scratch {
    private final long[] high;
    private final long[] low;
    private final boolean[] listed;
    private final int[] columns;
    private int count;

    Scratch(int size) {
      high = new long[size];
      low = new long[size];
      listed = new boolean[size];
      columns = new int[size];
    }

    /** Adds a row times odd · 2^shift. What the odd factor has no room for goes to the terms. */
    void addRow(long odd, int shift, WordRow row) {
      int onTerms = Math.min(shift, WordRow.BITS - row.bits);
      long factor = odd << (shift - onTerms);
      for (int k = 0; k < row.columns.length; k++) {
        int j = row.columns[k];
        long term = row.values[k] << onTerms;
        long old = low[j];
        long product = factor * term;
        long sum = old + product;
        long carry = ((old & product) | ((old | product) & ~sum)) >>> (Long.SIZE - 1);
        low[j] = sum;
        high[j] += Math.multiplyHigh(factor, term) + carry;
        if (!listed[j]) {
          listed[j] = true;
          columns[count++] = j;
        }
      }
    }
  }

  /** Each weight is odd · 2^shift. The last is that of the claim, which is the scale. */
  private final long[] odd;

  private final int[] shift;
  private final long[] digits = new long[DIGITS_OF_TWO_WORDS + 3];
  private long[] high = {};
  private long[] low = {};

  private WordPremiseSum(long[] odd, int[] shift) {
    this.odd = odd;
    this.shift = shift;
  }

  /** Returns the sum, or null if its numbers might not fit. */
  static @Nullable WordPremiseSum of(Combination reason, WordRow claimed, Scratch scratch) {
    if (reason.fractions != null || reason.divisor.bitLength() > WordRow.BITS) {
      return null;
    }
    int size = reason.size;
    long[] odd = new long[size + 1];
    int[] shift = new int[size + 1];
    odd[size] = reason.divisor.longValue();
    int least = 0;
    for (int k = 0; k < size; k++) {
      int exponent = Math.getExponent(reason.doubles[k]) - FRACTION_BITS;
      long significand = (long) Math.scalb(reason.doubles[k], -exponent);
      int zeros = Long.numberOfTrailingZeros(significand);
      odd[k] = significand >> zeros;
      shift[k] = exponent + zeros;
      least = Math.min(least, shift[k]);
    }
    int room = MOST_BITS - bits(size + 1L);
    for (int k = 0; k <= size; k++) {
      shift[k] -= least;
      int termBits = (k < size ? reason.facts[k].words() : claimed).bits;
      if (termBits > WordRow.BITS || bits(odd[k]) + shift[k] + termBits > room) {
        return null;
      }
    }
    WordPremiseSum sum = new WordPremiseSum(odd, shift);
    scratch.addRow(odd[size], shift[size], claimed);
    for (int k = 0; k < size; k++) {
      scratch.addRow(-odd[k], shift[k], reason.facts[k].words());
      sum.addPremiseSide(k, reason.facts[k]);
    }
    sum.takeRemainder(scratch);
    return sum;
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  private void takeRemainder(Scratch scratch) {
    columns = new int[scratch.count];
    high = new long[scratch.count];
    low = new long[scratch.count];
    for (int k = 0; k < scratch.count; k++) {
      int j = scratch.columns[k];
      columns[count] = j;
      high[count] = scratch.high[j];
      low[count] = scratch.low[j];
      count += (scratch.high[j] | scratch.low[j]) == 0 ? 0 : 1;
      scratch.high[j] = 0;
      scratch.low[j] = 0;
      scratch.listed[j] = false;
    }
    scratch.count = 0;
  }

  private void addPremiseSide(int k, Fact fact) {
    int by = shift[k];
    if (by >= Long.SIZE) {
      addSideOf(odd[k] << (by - Long.SIZE), 0, fact);
    } else {
      addSideOf(odd[k] >> 1 >> (Long.SIZE - 1 - by), odd[k] << by, fact);
    }
  }

  @Override
  void cancel(int k, Fact bound) {
    addSideOf(high[k], low[k], bound);
  }

  /** Adds a fact's side times a weight of two words. */
  private void addSideOf(long highWord, long lowWord, Fact fact) {
    WordRow row = fact.words();
    if (!row.hasWordSide) {
      addSide(number(highWord, lowWord), fact);
      return;
    }
    long rest = row.side;
    for (int place = 0; rest != 0; place++) {
      boolean isLast = Math.abs(rest) <= DIGIT_MASK;
      addDigits(highWord, lowWord, isLast ? rest : rest & DIGIT_MASK, place);
      rest = isLast ? 0 : rest >> DIGIT;
    }
  }

  private void addDigits(long highWord, long lowWord, long factor, int place) {
    long upper = highWord;
    long lower = lowWord;
    for (int k = 0; k < DIGITS_OF_TWO_WORDS; k++) {
      long product = factor * (k + 1 < DIGITS_OF_TWO_WORDS ? lower & DIGIT_MASK : lower);
      digits[place + k] += product & DIGIT_MASK;
      digits[place + k + 1] += product >> DIGIT;
      lower = lower >>> DIGIT | upper << (Long.SIZE - DIGIT);
      upper >>= DIGIT;
    }
  }

  private static BigInteger number(long highWord, long lowWord) {
    return new BigInteger(
        ByteBuffer.allocate(2 * Long.BYTES).putLong(highWord).putLong(lowWord).array());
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
  BigInteger remainder(int k) {
    return number(high[k], low[k]);
  }

  @Override
  int remainderSign(int k) {
    return high[k] < 0 ? -1 : 1;
  }

  @Override
  RationalVector scaledSide() {
    BigInteger total = BigInteger.ZERO;
    for (int k = digits.length - 1; k >= 0; k--) {
      total = total.shiftLeft(DIGIT).add(BigInteger.valueOf(digits[k]));
    }
    Arrays.fill(digits, 0);
    sides.add(total, BigInteger.ONE);
    return sides.toQuotient();
  }
}
