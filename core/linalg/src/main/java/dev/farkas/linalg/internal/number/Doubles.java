package dev.farkas.linalg.internal.number;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** Conversions between exact numbers and doubles, in time independent of the numbers' length. */
public final class Doubles {
  private static final int FRACTION_BITS = 52;
  private static final int LEADING_BITS = 62;

  /** The doubles near this one are the integers. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = 0x4338_0000_0000_0000L;

  private Doubles() {}

  /** Returns num / den, within two units in the last place. */
  public static double quotient(BigInteger num, BigInteger den) {
    return quotient(num, den, 0);
  }

  /** Returns num / den * 2^shift. Only the result can overflow or underflow. */
  public static double quotient(BigInteger num, BigInteger den, int shift) {
    if (shift == 0 && BigMath.isWord(num) && BigMath.isWord(den)) {
      return (double) num.longValue() / (double) den.longValue();
    }
    int numDrop = Math.max(0, num.bitLength() - LEADING_BITS);
    int denDrop = Math.max(0, den.bitLength() - LEADING_BITS);
    double leading =
        (double) num.shiftRight(numDrop).longValue() / (double) den.shiftRight(denDrop).longValue();
    long exponent = (long) shift + numDrop - denDrop;
    return Math.scalb(
        leading, (int) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, exponent)));
  }

  /** Returns the value as a double, within two units in the last place. */
  public static double of(BigFraction value) {
    return quotient(value.getNumerator(), value.getDenominator());
  }

  /** Rounds a number below 2^51 in size, by a sum: only compiled code has a quick {@code rint}. */
  public static long nearestLong(double x) {
    return Double.doubleToRawLongBits(x + ROUNDER) - ROUNDER_BITS;
  }

  /** Returns the binary logarithm of a number's magnitude; minus infinity for zero. */
  public static double log2(BigInteger value) {
    int length = value.bitLength();
    double leading = Math.abs(quotient(value, BigInteger.ONE, -length));
    return length + Math.log(leading) / Math.log(2);
  }

  /** Returns exactly these finite values, over the least power of two that serves. */
  public static RationalVector exact(double[] values) {
    return exact(values, i -> 0);
  }

  /** Returns the same with each value times 2 to a power. */
  public static RationalVector exact(double[] values, IntUnaryOperator power) {
    long[] odd = new long[values.length];
    int[] exponents = new int[values.length];
    int least = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException("entry " + i + " is " + values[i]);
      }
      if (values[i] != 0) {
        int exponent = Math.getExponent(values[i]) - FRACTION_BITS;
        long significand = (long) Math.scalb(values[i], -exponent);
        int zeros = Long.numberOfTrailingZeros(significand);
        odd[i] = significand >> zeros;
        exponents[i] = exponent + zeros + power.applyAsInt(i);
        least = Math.min(least, exponents[i]);
      }
    }
    BigInteger[] numerators = new BigInteger[values.length];
    for (int i = 0; i < values.length; i++) {
      numerators[i] = BigInteger.valueOf(odd[i]).shiftLeft(exponents[i] - least);
    }
    return RationalVector.of(numerators, BigInteger.ONE.shiftLeft(-least));
  }
}
