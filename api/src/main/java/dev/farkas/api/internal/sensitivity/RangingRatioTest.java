package dev.farkas.api.internal.sensitivity;

import dev.farkas.api.Interval;
import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.arithmetic.Integers;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The steps t that keep some linear functions of t at or above zero. */
public final class RangingRatioTest {
  /** The longest step down and the longest step up, each a numerator and a denominator. */
  private final BigInteger[] @Nullable [] longest = new BigInteger[2][];

  /** Demands room + t·rate ≥ 0, of a room that is not negative. */
  public void keep(BigInteger room, BigInteger rate) {
    if (rate.signum() != 0) {
      int way = rate.signum() > 0 ? 0 : 1;
      BigInteger size = rate.abs();
      BigInteger[] best = longest[way];
      if (best == null || isLess(room, size, best[0], best[1])) {
        longest[way] = new BigInteger[] {room, size};
      }
    }
  }

  /** Tells whether a/b is less than c/d. Their lengths mostly settle that. */
  private static boolean isLess(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    if (a.signum() == 0 || c.signum() == 0) {
      return c.signum() != 0;
    }
    int longer = a.bitLength() + d.bitLength() - c.bitLength() - b.bitLength();
    return Math.abs(longer) > 1 ? longer < 0 : a.multiply(d).compareTo(c.multiply(b)) < 0;
  }

  /** Returns the values that those steps lead to, given the denominators of all rooms and rates. */
  public Interval around(BigFraction value, BigInteger ofRooms, BigInteger ofRates) {
    BigInteger shared = Integers.evidentDivisor(ofRooms, ofRates);
    BigInteger above = ofRates.divide(shared);
    BigInteger below = ofRooms.divide(shared);
    return new Interval(end(0, value, above.negate(), below), end(1, value, above, below));
  }

  private Optional<BigFraction> end(
      int way, BigFraction value, BigInteger above, BigInteger below) {
    BigInteger[] step = longest[way];
    if (step == null) {
      return Optional.empty();
    }
    BigInteger denominator = step[1].multiply(below);
    return Optional.of(
        step[0].signum() == 0
            ? value
            : Fractions.of(
                Fractions.excess(
                    step[0].multiply(above), denominator, Fractions.normal(value.negate())),
                denominator.multiply(value.getDenominator())));
  }
}
