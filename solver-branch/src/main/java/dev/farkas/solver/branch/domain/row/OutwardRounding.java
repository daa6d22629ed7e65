package dev.farkas.solver.branch.domain.row;

import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Conversions between exact numbers and doubles that never tighten a bound. */
public final class OutwardRounding {
  /** Integers below this size are added and multiplied without error. */
  public static final double EXACT = 0x1p52;

  /** To doubles, a bound of a column beyond this size is infinite. */
  public static final double WIDEST = 1e15;

  /** A smaller size is rounded to 0 or to this, so that no product underflows. */
  private static final double LEAST = 0x1p-100;

  private static final int EXACT_BITS = 52;

  private OutwardRounding() {}

  /** Returns a double at or beyond an end, which is infinite for none. */
  public static double of(@Nullable End end, boolean isLower, double limit) {
    double infinite = isLower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return end == null ? infinite : of(end.value(), isLower, limit);
  }

  /** Returns a double at or beyond an end, whose size is at most a limit unless it is infinite. */
  public static double of(Ratio end, boolean isLower, double limit) {
    int sign = isLower ? 1 : -1;
    double value = sign * end.approximate();
    if (Math.abs(value) < LEAST) {
      value = sign * end.signum() < 0 ? -LEAST : 0;
    } else if (!isDouble(end) && Double.isFinite(value)) {
      value -= Math.abs(value) * 0x1p-49;
    }
    return sign * (value < -limit ? Double.NEGATIVE_INFINITY : Math.min(value, limit)) + 0.0;
  }

  /** Tells whether a number in lowest terms is one that {@link #of} keeps, given room. */
  public static boolean isDouble(Ratio value) {
    BigInteger below = value.denominator();
    return value.numerator().bitLength() <= EXACT_BITS
        && below.bitCount() == 1
        && below.bitLength() <= EXACT_BITS;
  }

  /** Returns exactly a finite double. */
  public static Ratio exact(double value) {
    if (isWhole(value) && Math.abs(value) < EXACT) {
      return Ratio.of(BigInteger.valueOf((long) value));
    }
    int exponent = Math.getExponent(value) - EXACT_BITS;
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    return Ratio.of(BigInteger.valueOf(significand >> zeros))
        .times(Ratio.powerOfTwo(exponent + zeros));
  }

  /** Returns exactly a whole double. */
  public static BigInteger whole(double value) {
    return Math.abs(value) < EXACT ? BigInteger.valueOf((long) value) : exact(value).numerator();
  }

  public static boolean isWhole(double value) {
    return value == (long) value || Math.abs(value) >= EXACT;
  }

  /** Returns the greatest integer that is at most a number. */
  public static BigInteger floor(Ratio value) {
    BigInteger below = value.denominator();
    return below.equals(BigInteger.ONE)
        ? value.numerator()
        : value.numerator().subtract(value.numerator().mod(below)).divide(below);
  }

  /** Returns the first integer that an end allows. */
  public static Ratio inward(Ratio end, boolean isLower) {
    return Ratio.of(isLower ? floor(end.negate()).negate() : floor(end));
  }
}
