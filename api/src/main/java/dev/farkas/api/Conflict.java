package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.linear.RowsAndColumns;
import dev.farkas.api.trusted.linear.WeightedEnds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Sides and bounds that no point can meet together. Immutable. */
public final class Conflict {
  /** Thousands of roundings to doubles stay below this share, and hardly any real margin does. */
  private static final double ROUNDING_LEVEL = 1e-12;

  private final List<End> ends = new ArrayList<>();
  private final double relativeGap;

  Conflict(Outcome.Infeasible outcome) {
    LinearProgram program = outcome.program();
    OptionalInt crossed =
        IntStream.range(0, RowsAndColumns.count(program))
            .filter(place -> RowsAndColumns.ends(program, place).isEmpty())
            .findFirst();
    relativeGap =
        crossed.isPresent() ? takeCrossed(program, crossed.getAsInt()) : takeWeighted(outcome);
  }

  private double takeCrossed(LinearProgram program, int place) {
    End lower = new End(program, place, true);
    End upper = new End(program, place, false);
    if (lower.isSide() && program.rows().get(place).coefficients().nonzeros() == 0) {
      // A row without terms is 0, so one of its sides is false by itself.
      ends.add(lower.value().signum() > 0 ? lower : upper);
      return 1;
    }
    ends.addAll(List.of(lower, upper));
    return lower
        .value()
        .subtract(upper.value())
        .divide(lower.value().abs().add(upper.value().abs()))
        .doubleValue();
  }

  private double takeWeighted(Outcome.Infeasible outcome) {
    LinearProgram program = outcome.program();
    WeightedEnds sum = WeightedEnds.ofFarkas(program, outcome.farkas(), () -> {});
    for (int place = 0; place < RowsAndColumns.count(program); place++) {
      if (sum.lean(place) != 0) {
        ends.add(new End(program, place, sum.lean(place) > 0));
      }
    }
    Quotient gap = sum.sum(term -> term);
    if (gap.signum() <= 0) {
      throw new IllegalArgumentException("the multipliers prove no contradiction");
    }
    Quotient share = gap.over(sum.sum(BigInteger::abs));
    return Fractions.nearestDouble(share.numerator(), share.denominator());
  }

  /** Returns the sides, in the order of their rows. */
  public List<End> rows() {
    return ends.stream().filter(End::isSide).toList();
  }

  /** Returns the bounds, in the order of their columns. */
  public List<End> bounds() {
    return ends.stream().filter(end -> !end.isSide()).toList();
  }

  /**
   * Returns the least share of its own size by which every end would have to move to undo this
   * contradiction: at most 1, and 0 only by underflow.
   */
  public double relativeGap() {
    return relativeGap;
  }

  /** Tells whether that share is at most 10⁻¹², so that rounded data are the likely cause. */
  public boolean isWithinRounding() {
    return relativeGap <= ROUNDING_LEVEL;
  }

  @Override
  public String toString() {
    return ends.toString();
  }
}
