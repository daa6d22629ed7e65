package dev.farkas.linalg.internal.number;

import java.math.BigInteger;

/** Divides by one positive number again and again, by Barrett's products with its reciprocal. */
public final class Modulus {
  private static final int GUARD_BITS = 16;

  /** Below this many bits, long division is as fast. */
  private static final int SHORT_BITS = 600;

  private final BigInteger value;
  private final int precision;
  private final BigInteger reciprocal;

  public Modulus(BigInteger value) {
    this(value, value.bitLength() + GUARD_BITS);
  }

  /** Prepares for quotients of {@code precision} bits; longer ones take several rounds. */
  public Modulus(BigInteger value, int precision) {
    this.value = value;
    this.precision = precision;
    reciprocal = value.bitLength() < SHORT_BITS ? BigInteger.ZERO : reciprocal(precision);
  }

  public BigInteger value() {
    return value;
  }

  /** Returns the quotient and remainder of a nonnegative number. */
  public BigInteger[] divideAndRemainder(BigInteger dividend) {
    int quotientBits = dividend.bitLength() - value.bitLength();
    if (reciprocal.signum() == 0 || quotientBits < Long.SIZE) {
      return dividend.divideAndRemainder(value);
    }
    if (quotientBits > precision) {
      int split = quotientBits / 2;
      BigInteger top = dividend.shiftRight(split);
      BigInteger[] high = divideAndRemainder(top);
      BigInteger[] low = divideAndRemainder(dividend.add(high[1].subtract(top).shiftLeft(split)));
      return new BigInteger[] {high[0].shiftLeft(split).add(low[0]), low[1]};
    }
    BigInteger leading = dividend.shiftRight(value.bitLength() - 2);
    BigInteger quotient =
        BigMath.multiply(leading, reciprocal.shiftRight(precision - quotientBits))
            .shiftRight(quotientBits + 2);
    BigInteger remainder = dividend.subtract(BigMath.multiply(quotient, value));
    while (remainder.signum() < 0) {
      remainder = remainder.add(value);
      quotient = quotient.subtract(BigInteger.ONE);
    }
    while (remainder.compareTo(value) >= 0) {
      remainder = remainder.subtract(value);
      quotient = quotient.add(BigInteger.ONE);
    }
    return new BigInteger[] {quotient, remainder};
  }

  /** Returns the residue of a times b that is nearest to 0. */
  public BigInteger multiply(BigInteger a, BigInteger b) {
    BigInteger product = BigMath.multiply(a, b);
    BigInteger rest = divideAndRemainder(product.abs())[1];
    if (rest.bitLength() >= value.bitLength() - 1 && rest.shiftLeft(1).compareTo(value) > 0) {
      rest = rest.subtract(value);
    }
    return product.signum() < 0 ? rest.negate() : rest;
  }

  /** Returns 2^(bits + length of the value) / value to within a few units, by Newton's method. */
  private BigInteger reciprocal(int bits) {
    BigInteger top = value.shiftRight(Math.max(0, value.bitLength() - bits - GUARD_BITS));
    int length = top.bitLength();
    if (bits < SHORT_BITS) {
      return BigInteger.ONE.shiftLeft(length + bits).divide(top);
    }
    int half = bits / 2 + GUARD_BITS;
    BigInteger rough = reciprocal(half);
    BigInteger error =
        BigInteger.ONE.shiftLeft(length + half).subtract(BigMath.multiply(top, rough));
    int drop = Math.max(0, length - half);
    BigInteger correction = BigMath.multiply(rough, error.shiftRight(drop));
    return rough.shiftLeft(bits - half).add(correction.shiftRight(length + 2 * half - bits - drop));
  }
}
