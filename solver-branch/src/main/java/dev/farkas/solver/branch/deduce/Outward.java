package dev.farkas.solver.branch.deduce;

import dev.farkas.api.Inequality;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Doubles;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Conversions between exact numbers and doubles that never tighten a bound. */
public final class Outward {
  /** Integers below this size are added and multiplied without error. */
  public static final double EXACT = 0x1p52;

  /** A smaller size is rounded to 0 or to this, so that no product underflows. */
  private static final double LEAST = 0x1p-100;

  private static final int EXACT_BITS = 52;

  private Outward() {}

  /** Returns a double at or beyond an end, whose size is at most a limit unless it is infinite. */
  public static double of(BigFraction end, boolean isLower, double limit) {
    int sign = isLower ? 1 : -1;
    double value = sign * Doubles.of(end);
    if (Math.abs(value) < LEAST) {
      value = sign * end.signum() < 0 ? -LEAST : 0;
    } else if (!isDouble(end) && Double.isFinite(value)) {
      value -= Math.abs(value) * 0x1p-49;
    }
    return sign * (value < -limit ? Double.NEGATIVE_INFINITY : Math.min(value, limit));
  }

  /** Tells whether a number is one that {@link #of} keeps, given room. */
  static boolean isDouble(BigFraction value) {
    BigInteger below = value.getDenominator();
    return value.getNumerator().bitLength() <= EXACT_BITS
        && below.bitCount() == 1
        && below.bitLength() <= EXACT_BITS;
  }

  /** Returns exactly a finite double, with a positive denominator. */
  public static BigFraction exact(double value) {
    if (isWhole(value) && Math.abs(value) < EXACT) {
      return BigFraction.of((long) value);
    }
    RationalVector one = Doubles.exact(new double[] {value});
    return one.get(0);
  }

  public static boolean isWhole(double value) {
    return value == (long) value || Math.abs(value) >= EXACT;
  }

  /** Returns the greatest integer that is at most a quotient with a positive denominator. */
  public static BigInteger floor(BigInteger numerator, BigInteger denominator) {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /** Returns the first integer that an end allows. */
  public static BigFraction inward(BigFraction end, boolean isLower) {
    int sign = (isLower ? -1 : 1) * end.getDenominator().signum();
    BigInteger whole =
        floor(end.getNumerator().multiply(BigInteger.valueOf(sign)), end.getDenominator().abs());
    return BigFraction.of(isLower ? whole.negate() : whole);
  }

  public static Inequality claim(SparseVector terms, boolean isLower, BigFraction side) {
    return isLower ? Inequality.atLeast(terms, side) : Inequality.atMost(terms, side);
  }
}
