package dev.farkas.api.trusted.arithmetic;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A fraction with a positive denominator, which is reduced only on request. The model's {@link
 * BigFraction}s are read and made here, and never computed with: that library has had wrong orders.
 */
public record Quotient(BigInteger numerator, BigInteger denominator) {
  public static final Quotient ZERO = of(BigInteger.ZERO);
  public static final Quotient ONE = of(BigInteger.ONE);

  private static final int FRACTION_BITS = 52;

  /** Moves the sign to the numerator. */
  public Quotient {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("a denominator is zero");
    }
    if (denominator.signum() == -1) {
      numerator = numerator.negate();
      denominator = denominator.negate();
    }
  }

  public static Quotient of(BigInteger integer) {
    return new Quotient(integer, BigInteger.ONE);
  }

  public static Quotient of(BigFraction value) {
    return new Quotient(value.getNumerator(), value.getDenominator());
  }

  /** Returns exactly a finite double, in lowest terms unless it is 0. */
  public static Quotient of(double value) {
    int last = Math.getExponent(value) - FRACTION_BITS;
    long significand = (long) Math.scalb(value, -last);
    int zeros = Long.numberOfTrailingZeros(significand);
    return new Quotient(
        BigInteger.valueOf(significand >> zeros).shiftLeft(Math.max(0, last + zeros)),
        BigInteger.ONE.shiftLeft(Math.max(0, -last - zeros)));
  }

  public BigFraction toFraction() {
    return BigFraction.of(numerator, denominator);
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE) || numerator.mod(denominator).signum() == 0;
  }

  /** Returns the least integer that is not below it. */
  public Quotient ceiling() {
    return of(numerator.add(numerator.negate().mod(denominator)).divide(denominator));
  }

  public Quotient plus(Quotient other) {
    return new Quotient(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Quotient minus(Quotient other) {
    return plus(other.signed(-1));
  }

  /** Returns this times a sign, which is 1 or -1. */
  public Quotient signed(int sign) {
    return sign == 1 ? this : new Quotient(numerator.negate(), denominator);
  }

  public Quotient times(Quotient other) {
    return new Quotient(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Quotient over(Quotient other) {
    return new Quotient(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  public Quotient reduced() {
    BigInteger shared = numerator.gcd(denominator);
    return new Quotient(numerator.divide(shared), denominator.divide(shared));
  }

  /** Returns the sign of this less another. */
  public int compare(Quotient other) {
    if (signum() == 0 || signum() != other.signum()) {
      return Integer.compare(signum(), other.signum());
    }
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public String toString() {
    Quotient lowest = reduced();
    return lowest.numerator + (lowest.isInteger() ? "" : "/" + lowest.denominator);
  }
}
