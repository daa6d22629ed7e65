package dev.farkas.api.trusted.integer;

import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.QuotientSum;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A sum of sides, each times a weight of two words. */
final class WordSides {
  /** The sides that are words are summed in digits of so many bits, carried only at the end. */
  private static final int DIGIT = 30;

  private static final long DIGIT_MASK = (1L << DIGIT) - 1;
  private static final int DIGITS_OF_TWO_WORDS = 5;
  private static final int DIGITS_OF_A_WORD = 3;

  private final long[] digits = new long[DIGITS_OF_TWO_WORDS + DIGITS_OF_A_WORD];
  private @Nullable QuotientSum others;

  static BigInteger number(long high, long low) {
    return new BigInteger(ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array());
  }

  void add(long high, long low, Sequent premise) {
    WordRow row = WordRow.of(premise);
    if (!row.hasWordSide) {
      Quotient side = Inequalities.side(premise.claim);
      others = others == null ? new QuotientSum() : others;
      others.add(number(high, low).multiply(side.numerator()), side.denominator());
      return;
    }
    long rest = row.side;
    for (int place = 0; rest != 0; place++) {
      boolean isLast = Math.abs(rest) <= DIGIT_MASK;
      addDigits(high, low, isLast ? rest : rest & DIGIT_MASK, place);
      rest = isLast ? 0 : rest >> DIGIT;
    }
  }

  private void addDigits(long high, long low, long factor, int place) {
    long upper = high;
    long lower = low;
    for (int k = 0; k < DIGITS_OF_TWO_WORDS; k++) {
      long product = factor * (k + 1 < DIGITS_OF_TWO_WORDS ? lower & DIGIT_MASK : lower);
      digits[place + k] = Math.addExact(digits[place + k], product & DIGIT_MASK);
      digits[place + k + 1] = Math.addExact(digits[place + k + 1], product >> DIGIT);
      lower = lower >>> DIGIT | upper << (Long.SIZE - DIGIT);
      upper >>= DIGIT;
    }
  }

  /** Returns the sum over a positive number. */
  Quotient over(BigInteger scale) {
    BigInteger total = BigInteger.ZERO;
    for (int k = digits.length - 1; k >= 0; k--) {
      total = total.shiftLeft(DIGIT).add(BigInteger.valueOf(digits[k]));
    }
    return others == null
        ? new Quotient(total, scale)
        : others.total().plus(Quotient.of(total)).over(Quotient.of(scale));
  }
}
