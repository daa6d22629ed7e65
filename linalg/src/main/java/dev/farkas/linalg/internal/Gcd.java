package dev.farkas.linalg.internal;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Greatest common divisors, and the reduction of vectors. */
public final class Gcd {
  private Gcd() {}

  /** Returns the nonnegative greatest common divisor. */
  public static BigInteger of(BigInteger a, BigInteger b) {
    return a.gcd(b);
  }

  /** Returns the nonnegative least common multiple. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.signum() == 0 ? a : a.divide(of(a, b)).multiply(b).abs();
  }

  /** Returns the nonnegative gcd of all values; 0 if all are 0. */
  public static BigInteger content(BigInteger[] values) {
    BigInteger content = BigInteger.ZERO;
    for (BigInteger value : values) {
      content = of(content, value);
    }
    return content;
  }

  /** Returns a new array of the values divided by their content. */
  public static BigInteger[] primitive(BigInteger[] values) {
    BigInteger content = content(values).max(BigInteger.ONE);
    BigInteger[] result = new BigInteger[values.length];
    java.util.Arrays.setAll(result, i -> values[i].divide(content));
    return result;
  }

  /** Returns the same vector over its least common denominator. */
  public static RationalVector reduce(RationalVector vector) {
    BigInteger[] all = java.util.Arrays.copyOf(vector.numerators(), vector.size() + 1);
    all[vector.size()] = vector.denominator();
    all = primitive(all);
    return RationalVector.of(java.util.Arrays.copyOf(all, vector.size()), all[vector.size()]);
  }

  /** Returns each entry in lowest terms; zero is 0/1. */
  public static List<Ratio> lowestTerms(RationalVector vector) {
    List<Ratio> result = new ArrayList<>();
    for (int i = 0; i < vector.size(); i++) {
      BigInteger gcd = of(vector.numerator(i), vector.denominator());
      result.add(new Ratio(vector.numerator(i).divide(gcd), vector.denominator().divide(gcd)));
    }
    return result;
  }
}
