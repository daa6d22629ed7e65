package dev.farkas.linalg.internal.number;

import java.math.BigInteger;

/**
 * A binary floating-point number of any precision, which knows roughly how many of its bits are
 * right. A difference with no right bit left is zero, so callers need no tolerances and no scaling.
 * Immutable.
 *
 * <p>A step x − a·b is 4 times as fast as with BigDecimal at 300 bits and 7 times at 2,000, and 5
 * times as fast as with Apfloat 1.14.0.
 */
public final class BigFloat {
  public static final BigFloat ZERO = new BigFloat(BigInteger.ZERO, 0, Integer.MAX_VALUE);

  /** Bits kept beyond the accuracy, for the errors that add up unseen. */
  private static final int GUARD_BITS = 40;

  private final BigInteger mantissa;
  private final long exponent;
  private final int accuracy;

  private BigFloat(BigInteger mantissa, long exponent, int accuracy) {
    this.mantissa = mantissa;
    this.exponent = exponent;
    this.accuracy = accuracy;
  }

  private static BigFloat rounded(BigInteger mantissa, long exponent, int accuracy) {
    if (mantissa.signum() == 0 || accuracy <= 0) {
      return ZERO;
    }
    int excess = Math.max(0, mantissa.bitLength() - accuracy - GUARD_BITS);
    return new BigFloat(mantissa.shiftRight(excess), exponent + excess, accuracy);
  }

  /** Returns an integer, to so many bits. */
  public static BigFloat of(BigInteger value, int precision) {
    return rounded(value, 0, precision);
  }

  /** Returns a quotient, to so many bits. */
  public static BigFloat of(BigInteger numerator, BigInteger denominator, int precision) {
    return of(numerator, precision).over(of(denominator, precision));
  }

  /** Returns a factor times 2^exponent, as if that were right to so many bits. */
  public static BigFloat scaled(long factor, long exponent, int precision) {
    return rounded(BigInteger.valueOf(factor), exponent, precision);
  }

  public int signum() {
    return mantissa.signum();
  }

  /** Returns about how many leading bits are right. */
  public int accuracy() {
    return accuracy;
  }

  /** Returns the binary logarithm of the size; minus infinity for zero. */
  public double log2() {
    return exponent + Doubles.log2(mantissa);
  }

  private long top() {
    return exponent + mantissa.bitLength();
  }

  public BigFloat negate() {
    return signum() == 0 ? this : new BigFloat(mantissa.negate(), exponent, accuracy);
  }

  public BigFloat abs() {
    return signum() < 0 ? negate() : this;
  }

  public BigFloat plus(BigFloat other) {
    return add(other, false);
  }

  public BigFloat minus(BigFloat other) {
    return add(other, true);
  }

  private BigFloat add(BigFloat other, boolean subtracts) {
    if (other.signum() == 0) {
      return this;
    }
    if (signum() == 0) {
      return subtracts ? other.negate() : other;
    }
    long noise = Math.max(top() - accuracy, other.top() - other.accuracy);
    long unit = Math.max(noise - GUARD_BITS, Math.min(exponent, other.exponent));
    BigInteger sum =
        subtracts
            ? inUnits(unit).subtract(other.inUnits(unit))
            : inUnits(unit).add(other.inUnits(unit));
    long right = Math.min(Math.max(accuracy, other.accuracy), unit + sum.bitLength() - noise);
    return rounded(sum, unit, (int) right);
  }

  private BigInteger inUnits(long unit) {
    return top() < unit ? BigInteger.ZERO : mantissa.shiftLeft((int) (exponent - unit));
  }

  public BigFloat times(BigFloat other) {
    return signum() == 0 || other.signum() == 0
        ? ZERO
        : rounded(
            BigMath.multiply(mantissa, other.mantissa),
            exponent + other.exponent,
            Math.min(accuracy, other.accuracy));
  }

  /** Returns the quotient by a nonzero number. */
  public BigFloat over(BigFloat other) {
    if (signum() == 0) {
      return this;
    }
    int right = Math.min(accuracy, other.accuracy);
    int lift = right + GUARD_BITS + other.mantissa.bitLength() - mantissa.bitLength();
    BigInteger quotient = mantissa.shiftLeft(lift).divide(other.mantissa);
    // A short quotient, such as that by 1, should stay cheap to multiply by.
    int zeros = quotient.getLowestSetBit();
    return rounded(quotient.shiftRight(zeros), exponent - other.exponent - lift + zeros, right);
  }
}
