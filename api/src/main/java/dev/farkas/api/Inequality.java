package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An immutable claim that a sum of terms is at least, or at most, a side. */
public final class Inequality {
  /** That 0 ≥ 1, which says that no point is left. */
  public static final Inequality CONTRADICTION = atLeast(SparseVector.EMPTY, BigFraction.ONE);

  private final SparseVector terms;
  private final boolean lower;
  private final BigFraction side;

  private Inequality(SparseVector terms, boolean lower, BigFraction side) {
    this.terms = Objects.requireNonNull(terms, "terms");
    this.lower = lower;
    this.side = Fractions.normal(side);
  }

  /** Returns the claim that the terms, by column index, sum to at least a side. */
  public static Inequality atLeast(SparseVector terms, BigFraction side) {
    return new Inequality(terms, true, side);
  }

  /** Returns the claim that the terms, by column index, sum to at most a side. */
  public static Inequality atMost(SparseVector terms, BigFraction side) {
    return new Inequality(terms, false, side);
  }

  /** Returns the terms, by column index. */
  public SparseVector terms() {
    return terms;
  }

  /** Tells whether the side is a lower one, and not an upper one. */
  public boolean isLower() {
    return lower;
  }

  /** Returns the side, whose denominator is positive. */
  public BigFraction side() {
    return side;
  }

  /** Tells whether it has no terms and is false, which implies every claim. */
  public boolean isContradiction() {
    return terms.nonzeros() == 0 && side.signum() == (lower ? 1 : -1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Inequality that
        && lower == that.lower
        && side.equals(that.side)
        && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return Objects.hash(terms, lower, side);
  }

  @Override
  public String toString() {
    return terms + (lower ? " >= " : " <= ") + Fractions.text(side);
  }
}
