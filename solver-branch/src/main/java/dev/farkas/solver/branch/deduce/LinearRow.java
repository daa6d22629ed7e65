package dev.farkas.solver.branch.deduce;

import dev.farkas.api.Fact;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Terms between two proven sides. The doubles are at or beyond those, and may be infinite. */
public final class LinearRow {
  /** Beyond this size a term or side could make a sum of products overflow. */
  public static final double LARGEST = 0x1p300;

  public final Terms terms;
  public final double lower;
  public final double upper;
  private final @Nullable Deduction lowerSide;
  private final @Nullable Deduction upperSide;

  /** Makes a row of facts about the terms, with the denominator 1. Either may be absent. */
  public LinearRow(Terms terms, @Nullable Fact atLeast, @Nullable Fact atMost) {
    this.terms = terms;
    lower =
        atLeast == null
            ? Double.NEGATIVE_INFINITY
            : Outward.of(atLeast.claim().side(), true, LARGEST);
    upper =
        atMost == null
            ? Double.POSITIVE_INFINITY
            : Outward.of(atMost.claim().side(), false, LARGEST);
    lowerSide = atLeast == null ? null : whole(atLeast);
    upperSide = atMost == null ? null : whole(atMost);
  }

  private static Deduction whole(Fact side) {
    Terms.requireWhole(side.claim().terms());
    return new Deduction(side);
  }

  /** Makes a row with just one side, which is exactly this double. */
  public LinearRow(Terms terms, boolean isLower, double side, Deduction deduction) {
    this.terms = terms;
    lower = isLower ? side : Double.NEGATIVE_INFINITY;
    upper = isLower ? Double.POSITIVE_INFINITY : side;
    lowerSide = isLower ? deduction : null;
    upperSide = isLower ? null : deduction;
  }

  public double side(boolean isLower) {
    return isLower ? lower : upper;
  }

  public boolean has(boolean isLower) {
    return (isLower ? lowerSide : upperSide) != null;
  }

  /** Returns a side that it has. */
  public Fact fact(boolean isLower) {
    return Objects.requireNonNull(isLower ? lowerSide : upperSide).fact();
  }

  public @Nullable Fact factOrNull(boolean isLower) {
    return has(isLower) ? fact(isLower) : null;
  }

  /** Tells whether its sides are one number, or too near for doubles to tell. */
  public boolean isEquation() {
    return upper - lower <= 1e-13 * Math.min(Math.abs(lower), Math.abs(upper))
        && upper - lower < LARGEST;
  }
}
