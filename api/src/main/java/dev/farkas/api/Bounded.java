package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A variable or constraint whose ends can be set. Each call replaces the end it names. Strings are
 * decimals ({@code "0.1"}, {@code "2e-3"}) or fractions ({@code "2/3"}), read exactly.
 *
 * @param <T> the implementing type, for chained calls
 */
public sealed interface Bounded<T> permits Variable, Constraint {
  /** Returns the ends as they stand. */
  Interval interval();

  /** Replaces both ends. */
  T within(Interval interval);

  /** Sets the lower end. */
  default T atLeast(BigFraction lower) {
    return within(new Interval(Optional.of(lower), interval().upper()));
  }

  /** Sets the lower end. */
  default T atLeast(long lower) {
    return atLeast(BigFraction.of(lower));
  }

  /** Sets the lower end. */
  default T atLeast(BigDecimal lower) {
    return atLeast(Fractions.of(lower));
  }

  /** Sets the lower end. */
  default T atLeast(String lower) {
    return atLeast(Fractions.parse(lower));
  }

  /** Sets the upper end. */
  default T atMost(BigFraction upper) {
    return within(new Interval(interval().lower(), Optional.of(upper)));
  }

  /** Sets the upper end. */
  default T atMost(long upper) {
    return atMost(BigFraction.of(upper));
  }

  /** Sets the upper end. */
  default T atMost(BigDecimal upper) {
    return atMost(Fractions.of(upper));
  }

  /** Sets the upper end. */
  default T atMost(String upper) {
    return atMost(Fractions.parse(upper));
  }

  /** Sets both ends. */
  default T between(BigFraction lower, BigFraction upper) {
    return within(new Interval(Optional.of(lower), Optional.of(upper)));
  }

  /** Sets both ends. */
  default T between(long lower, long upper) {
    return between(BigFraction.of(lower), BigFraction.of(upper));
  }

  /** Sets both ends. */
  default T between(BigDecimal lower, BigDecimal upper) {
    return between(Fractions.of(lower), Fractions.of(upper));
  }

  /** Sets both ends. */
  default T between(String lower, String upper) {
    return between(Fractions.parse(lower), Fractions.parse(upper));
  }

  /** Sets both ends to one value. */
  default T equalTo(BigFraction value) {
    return within(Interval.exactly(value));
  }

  /** Sets both ends to one value. */
  default T equalTo(long value) {
    return equalTo(BigFraction.of(value));
  }

  /** Sets both ends to one value. */
  default T equalTo(BigDecimal value) {
    return equalTo(Fractions.of(value));
  }

  /** Sets both ends to one value. */
  default T equalTo(String value) {
    return equalTo(Fractions.parse(value));
  }
}
