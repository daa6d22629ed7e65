package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.BigMath;
import dev.farkas.linalg.internal.Doubles;
import dev.farkas.linalg.internal.Gcd;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A fraction with a positive denominator that is reduced only on request, because a {@link
 * BigFraction} takes a slow gcd in every operation.
 */
record Rational(BigInteger top, BigInteger bottom) {
  static final Rational ZERO = of(BigInteger.ZERO);

  static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  /** Takes a fraction whose denominator is positive, as all of a program's are. */
  static Rational of(BigFraction value) {
    return new Rational(value.getNumerator(), value.getDenominator());
  }

  int signum() {
    return top.signum();
  }

  int bits() {
    return Math.max(top.bitLength(), bottom.bitLength());
  }

  Rational negate() {
    return new Rational(top.negate(), bottom);
  }

  Rational plus(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    if (bottom.equals(other.bottom)) {
      return new Rational(top.add(other.top), bottom);
    }
    BigInteger shared = Gcd.of(bottom, other.bottom);
    BigInteger mine = BigMath.divideExact(other.bottom, shared);
    BigInteger theirs = BigMath.divideExact(bottom, shared);
    return new Rational(product(top, mine).add(product(other.top, theirs)), product(bottom, mine));
  }

  Rational minus(Rational other) {
    return plus(other.negate());
  }

  Rational times(Rational other) {
    return signum() == 0 || other.signum() == 0
        ? ZERO
        : new Rational(product(top, other.top), product(bottom, other.bottom));
  }

  private static BigInteger product(BigInteger a, BigInteger b) {
    return a.equals(BigInteger.ONE) ? b : b.equals(BigInteger.ONE) ? a : a.multiply(b);
  }

  /** Returns the quotient by a nonzero number, in lowest terms. */
  Rational over(Rational other) {
    BigInteger flipped = other.signum() < 0 ? other.bottom.negate() : other.bottom;
    return times(new Rational(flipped, other.top.abs())).reduced();
  }

  Rational reduced() {
    if (bottom.equals(BigInteger.ONE)) {
      return this;
    }
    BigInteger shared = Gcd.of(top, bottom);
    return new Rational(BigMath.divideExact(top, shared), BigMath.divideExact(bottom, shared));
  }

  int compare(Rational other) {
    return product(top, other.bottom).compareTo(product(other.top, bottom));
  }

  double approximate() {
    return Doubles.quotient(top, bottom);
  }

  BigFraction toFraction() {
    return bottom.equals(BigInteger.ONE) ? BigFraction.of(top) : BigFraction.of(top, bottom);
  }
}
