package dev.farkas.solver.branch.deduce;

import dev.farkas.api.Fact;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A bound of one column, with the way to prove it. */
public final class ColumnBound {
  /** The time of the bounds that hold at every node. They are proven, so any step may use them. */
  static final long GLOBAL = -1;

  public final int column;
  public final boolean isLower;

  /** At or beyond the exact value. */
  final double value;

  /** The exact value, unless the double is that. */
  final @Nullable BigFraction exact;

  final Deduction deduction;

  /** When it was found. Its proof uses only earlier bounds, so no proof is circular. */
  long time;

  /** The bound that it replaced on the current path. */
  @Nullable ColumnBound previous;

  ColumnBound(
      int column, boolean isLower, double value, @Nullable BigFraction exact, Deduction deduction) {
    this.column = column;
    this.isLower = isLower;
    this.value = value;
    this.exact = exact;
    this.deduction = deduction;
  }

  public Fact fact() {
    return deduction.fact();
  }

  public BigFraction exactValue() {
    return exact == null ? Outward.exact(value) : exact;
  }

  /** Returns the sign of its value less another's. */
  public int compare(ColumnBound other) {
    return exact == null && other.exact == null
        ? (int) Math.signum(value - other.value)
        : exactValue().compareTo(other.exactValue());
  }
}
