package dev.farkas.api;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A value that no feasible point of a linear program can beat, with the row multipliers that prove
 * it. One can only be made by checking them. Immutable.
 */
public final class Bound {
  private final LinearProgram program;
  private final RationalVector duals;

  /** One entry, not in lowest terms. */
  private final RationalVector value;

  private Bound(LinearProgram program, RationalVector duals, RationalVector value) {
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
    if (duals.size() != program.rows().size()) {
      throw new IllegalArgumentException(
          duals.size() + " duals for " + program.rows().size() + " rows");
    }
    if (program.form() == Form.QUADRATIC) {
      return Optional.empty();
    }
    WeightedEnds ends = WeightedEnds.ofDuals(program, duals, RationalVector.zeros(0), checkpoint);
    if (ends.unsupported() >= 0) {
      return Optional.empty();
    }
    QuotientSum sum = ends.sum(term -> term);
    sum.add(
        program.constant().getNumerator().multiply(ends.denominator()),
        program.constant().getDenominator());
    RationalVector total = sum.toQuotient();
    return Optional.of(
        new Bound(
            program,
            duals,
            RationalVector.of(
                total.numerators(), total.denominator().multiply(ends.denominator()))));
  }

  /** Returns the program that it bounds. */
  public LinearProgram program() {
    return program;
  }

  /**
   * Returns the bound, in the program's sense and with its constant: a lower one when minimising.
   */
  public BigFraction value() {
    return value.get(0);
  }

  /** Returns the multipliers that prove it. */
  public RationalVector duals() {
    return duals;
  }

  /** Returns the tighter of two bounds of one program. */
  Bound orTighter(Bound other) {
    int order =
        other
            .value
            .numerator(0)
            .multiply(value.denominator())
            .compareTo(value.numerator(0).multiply(other.value.denominator()));
    return order * program.sense().sign() > 0 ? other : this;
  }

  @Override
  public String toString() {
    return "objective " + (program.sense().sign() > 0 ? ">= " : "<= ") + Fractions.text(value());
  }
}
