package dev.farkas.api.internal.sensitivity;

import dev.farkas.api.Interval;
import dev.farkas.api.trusted.arithmetic.Integers;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The steps t that keep some linear functions of t at or above zero. */
public final class RangingRatioTest {
  private @Nullable Quotient longestDown;
  private @Nullable Quotient longestUp;

  /** Demands room + t·rate ≥ 0, of a room that is not negative. */
  public void keep(BigInteger room, BigInteger rate) {
    if (rate.signum() > 0) {
      longestDown = least(new Quotient(room, rate), longestDown);
    } else if (rate.signum() < 0) {
      longestUp = least(new Quotient(room, rate.negate()), longestUp);
    }
  }

  /** The lengths of their numbers mostly settle which of two steps is less. */
  private static Quotient least(Quotient step, @Nullable Quotient best) {
    if (best == null || step.signum() == 0) {
      return step;
    }
    int longer = best.signum() == 0 ? 0 : magnitude(step) - magnitude(best);
    return (Math.abs(longer) > 1 ? longer : step.compare(best)) < 0 ? step : best;
  }

  private static int magnitude(Quotient step) {
    return step.numerator().bitLength() - step.denominator().bitLength();
  }

  /** Returns the values that those steps lead to, given the denominators of all rooms and rates. */
  public Interval around(BigFraction value, BigInteger ofRooms, BigInteger ofRates) {
    BigInteger shared = Integers.evidentDivisor(ofRooms, ofRates);
    Quotient unit = new Quotient(ofRates.divide(shared), ofRooms.divide(shared));
    return new Interval(end(value, longestDown, unit.signed(-1)), end(value, longestUp, unit));
  }

  private static Optional<BigFraction> end(
      BigFraction value, @Nullable Quotient longest, Quotient unit) {
    return Optional.ofNullable(longest)
        .map(
            step ->
                step.signum() == 0
                    ? value
                    : step.times(unit).plus(Quotient.of(value)).toFraction());
  }
}
