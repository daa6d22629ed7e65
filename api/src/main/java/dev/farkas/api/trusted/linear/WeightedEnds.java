package dev.farkas.api.trusted.linear;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.QuotientSum;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/**
 * Row multipliers, and the multipliers of the bounds that make their sum a given linear function.
 * The same sum of the ends that they lean on limits that function at every feasible point.
 */
public final class WeightedEnds {
  private final LinearProgram program;
  private final RationalVector ofRows;
  private final RationalVector ofColumns;
  private final BigInteger rowScale;
  private final int lowerSign;

  /** Takes the sign of the multipliers that lean on lower ends. */
  public WeightedEnds(
      LinearProgram program,
      RationalVector multipliers,
      RationalVector function,
      int lowerSign,
      Runnable checkpoint) {
    this.program = program;
    this.lowerSign = lowerSign;
    ofRows = multipliers;
    ofColumns = Products.remainder(program, function, multipliers, checkpoint);
    rowScale = ofColumns.denominator().divide(multipliers.denominator());
  }

  /** Returns the sum in which the columns cancel. */
  public static WeightedEnds ofFarkas(
      LinearProgram program, RationalVector farkas, Runnable checkpoint) {
    return new WeightedEnds(
        program, farkas, RationalVector.zeros(program.columns().size()), 1, checkpoint);
  }

  /** Returns the sum that makes the objective's gradient at a point. */
  public static WeightedEnds ofDuals(
      LinearProgram program, RationalVector duals, RationalVector point, Runnable checkpoint) {
    return new WeightedEnds(
        program, duals, Products.gradient(program, point), program.sense().sign(), checkpoint);
  }

  /**
   * Returns the value, with the constant, that duals prove no point to beat. There is none if one
   * leans on an infinite end, or the objective is quadratic.
   */
  public static Optional<Quotient> bound(
      LinearProgram program, RationalVector duals, Runnable checkpoint) {
    if (duals.size() != program.rows().size()) {
      throw new IllegalArgumentException(
          duals.size() + " duals for " + program.rows().size() + " rows");
    }
    if (!program.hessian().isEmpty()) {
      return Optional.empty();
    }
    WeightedEnds ends = ofDuals(program, duals, RationalVector.zeros(0), checkpoint);
    return ends.unsupported().isPresent()
        ? Optional.empty()
        : Optional.of(ends.sum(term -> term).plus(Quotient.of(program.constant())));
  }

  /** Returns the numerator of a place's multiplier. */
  public BigInteger weight(int place) {
    return place < ofRows.size()
        ? ofRows.numerator(place).multiply(rowScale)
        : ofColumns.numerator(place - ofRows.size());
  }

  public BigInteger denominator() {
    return ofColumns.denominator();
  }

  /** Returns 1 if a place's multiplier leans on the lower end, -1 if on the upper, and else 0. */
  public int lean(int place) {
    int sign =
        place < ofRows.size() ? ofRows.signum(place) : ofColumns.signum(place - ofRows.size());
    return lowerSign == 1 ? sign : -sign;
  }

  /** Returns the first place that leans on an infinite end. */
  OptionalInt unsupported() {
    for (int place = 0; place < RowsAndColumns.count(program); place++) {
      if (lean(place) != 0 && RowsAndColumns.end(program, place, lean(place) == 1).isEmpty()) {
        return OptionalInt.of(place);
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the sum of each weight times its end, after a function of each product's numerator. */
  public Quotient sum(UnaryOperator<BigInteger> each) {
    QuotientSum sum = new QuotientSum();
    for (int place = 0; place < RowsAndColumns.count(program); place++) {
      if (lean(place) != 0) {
        Quotient end = RowsAndColumns.end(program, place, lean(place) == 1).orElseThrow();
        sum.add(each.apply(weight(place).multiply(end.numerator())), end.denominator());
      }
    }
    return sum.total().over(Quotient.of(denominator()));
  }
}
