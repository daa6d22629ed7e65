package dev.farkas.linalg.internal;

import java.math.BigInteger;

/** Products and quotients of big integers. */
public final class BigMath {
  private BigMath() {}

  /** Returns a times b. */
  public static BigInteger multiply(BigInteger a, BigInteger b) {
    return a.multiply(b);
  }

  /** Returns a / b, where b is known to divide a. */
  public static BigInteger divideExact(BigInteger a, BigInteger b) {
    return a.divide(b);
  }

  /** Returns the inner product of two arrays of one length. */
  public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }
}
