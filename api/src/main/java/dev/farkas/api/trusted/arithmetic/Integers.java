package dev.farkas.api.trusted.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;

/** Operations on integers that spare the gcds and products that are seldom needed. */
public final class Integers {
  private static final int FEW_DIVISIONS = 200;

  private Integers() {}

  public static BigInteger[] zeros(int size) {
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  /** Returns the least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE)) {
      return b;
    }
    BigInteger rest = a.mod(b);
    return rest.signum() == 0 ? a : a.multiply(b.divide(b.gcd(rest)));
  }

  /**
   * Returns the gcd of two positive numbers if a few divisions find it, and else 1. They do if both
   * are one long number times a short one.
   */
  public static BigInteger evidentDivisor(BigInteger a, BigInteger b) {
    BigInteger divisor = a;
    BigInteger rest = b;
    for (int step = 0; step < FEW_DIVISIONS && rest.signum() != 0; step++) {
      BigInteger next = divisor.remainder(rest);
      divisor = rest;
      rest = next;
    }
    return rest.signum() == 0 ? divisor : BigInteger.ONE;
  }

  /** Most coefficients are 1 or -1, and a product with those would only be a copy. */
  public static BigInteger plusProduct(BigInteger sum, BigInteger coefficient, BigInteger factor) {
    if (coefficient.bitLength() == 0) {
      return coefficient.signum() == 0 ? sum : sum.subtract(factor);
    }
    return sum.add(coefficient.equals(BigInteger.ONE) ? factor : coefficient.multiply(factor));
  }
}
