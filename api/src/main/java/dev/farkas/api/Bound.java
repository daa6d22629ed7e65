package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.linear.WeightedEnds;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A value that no feasible point of a linear program can beat, with the row multipliers that prove
 * it. One can only be made by checking them. Immutable.
 */
public final class Bound {
  private final LinearProgram program;
  private final RationalVector duals;

  private final Quotient value;

  private Bound(LinearProgram program, RationalVector duals, Quotient value) {
    this.program = program;
    this.duals = duals;
    this.value = value;
  }

  /**
   * Returns the bound that multipliers prove, which have the signs of {@link
   * Outcome.Optimal#duals()}. There is none if one of them or of their reduced costs leans on an
   * infinite end, or if the objective is quadratic.
   *
   * @param checkpoint runs before each row, and may throw to abandon the check
   * @throws IllegalArgumentException if there is not one multiplier for each row
   */
  public static Optional<Bound> provenBy(
      LinearProgram program, RationalVector duals, Runnable checkpoint) {
    return WeightedEnds.bound(program, duals, checkpoint)
        .map(value -> new Bound(program, duals, value));
  }

  /** Returns the program that it bounds. */
  public LinearProgram program() {
    return program;
  }

  /**
   * Returns the bound, in the program's sense and with its constant: a lower one when minimising.
   */
  public BigFraction value() {
    return value.toFraction();
  }

  /** Returns the multipliers that prove it. */
  public RationalVector duals() {
    return duals;
  }

  /** Returns the tighter of two bounds of one program. */
  Bound orTighter(Bound other) {
    return other.value.compare(value) == program.sense().sign() ? other : this;
  }

  @Override
  public String toString() {
    return "objective " + (program.sense().sign() > 0 ? ">= " : "<= ") + Fractions.text(value());
  }
}
