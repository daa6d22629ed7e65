package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The bounds of a column or the sides of a row. An absent end is infinite, and a present one has a
 * positive denominator. The ends may cross, which makes the program infeasible.
 *
 * @param lower the least value allowed
 * @param upper the greatest value allowed
 */
public record Interval(Optional<BigFraction> lower, Optional<BigFraction> upper) {
  /** All numbers. */
  public static final Interval FREE = new Interval(Optional.empty(), Optional.empty());

  /** Makes the denominators positive. */
  public Interval {
    lower = normal(lower);
    upper = normal(upper);
  }

  private static Optional<BigFraction> normal(Optional<BigFraction> end) {
    return end.isPresent() && end.get().getDenominator().signum() < 0
        ? Optional.of(Fractions.normal(end.get()))
        : end;
  }

  /** Returns the numbers from {@code lower} upward. */
  public static Interval atLeast(BigFraction lower) {
    return new Interval(Optional.of(lower), Optional.empty());
  }

  /** Returns the numbers from {@code upper} downward. */
  public static Interval atMost(BigFraction upper) {
    return new Interval(Optional.empty(), Optional.of(upper));
  }

  /** Returns the numbers from {@code lower} to {@code upper}, both included. */
  public static Interval between(BigFraction lower, BigFraction upper) {
    return new Interval(Optional.of(lower), Optional.of(upper));
  }

  /** Returns the one number. */
  public static Interval exactly(BigFraction value) {
    return between(value, value);
  }

  Optional<BigFraction> end(boolean isLower) {
    return isLower ? lower : upper;
  }

  /** Tells whether the lower end lies above the upper one. */
  public boolean isEmpty() {
    return lower.isPresent()
        && upper.isPresent()
        && Fractions.compare(lower.get(), upper.get()) > 0;
  }

  /** Tells whether both ends are the same number. */
  public boolean isPoint() {
    return lower.isPresent() && lower.equals(upper);
  }

  @Override
  public String toString() {
    return "["
        + lower.map(Fractions::text).orElse("-inf")
        + ", "
        + upper.map(Fractions::text).orElse("inf")
        + "]";
  }
}
