package dev.farkas.api;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Row multipliers, and the multipliers of the bounds that make their sum a given linear function.
 * The same sum of the ends that they lean on limits that function at every feasible point.
 */
final class WeightedEnds {
  private final LinearProgram program;
  private final RationalVector ofRows;
  private final RationalVector ofColumns;
  private final BigInteger rowScale;
  private final int lowerSign;

  /** Takes the sign of the multipliers that lean on lower ends. */
  WeightedEnds(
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
  static WeightedEnds ofFarkas(LinearProgram program, RationalVector farkas, Runnable checkpoint) {
    return new WeightedEnds(
        program, farkas, RationalVector.zeros(program.columns().size()), 1, checkpoint);
  }

  /** Returns the sum that makes the objective's gradient at a point. */
  static WeightedEnds ofDuals(
      LinearProgram program, RationalVector duals, RationalVector point, Runnable checkpoint) {
    return new WeightedEnds(
        program, duals, Products.gradient(program, point), program.sense().sign(), checkpoint);
  }

  /** Returns the numerator of a place's multiplier. */
  BigInteger weight(int place) {
    return place < ofRows.size()
        ? ofRows.numerator(place).multiply(rowScale)
        : ofColumns.numerator(place - ofRows.size());
  }

  BigInteger denominator() {
    return ofColumns.denominator();
  }

  /** Returns 1 if a place's multiplier leans on the lower end, -1 if on the upper, and else 0. */
  int lean(int place) {
    return lowerSign
        * (place < ofRows.size() ? ofRows.signum(place) : ofColumns.signum(place - ofRows.size()));
  }

  /** Returns the first place that leans on an infinite end, or -1. */
  int unsupported() {
    for (int place = 0; place < program.places(); place++) {
      if (lean(place) != 0 && program.ends(place).end(lean(place) > 0).isEmpty()) {
        return place;
      }
    }
    return -1;
  }

  /** Returns the sum of each weight times its end, after a function of each product's numerator. */
  QuotientSum sum(UnaryOperator<BigInteger> each) {
    QuotientSum sum = new QuotientSum();
    for (int place = 0; place < program.places(); place++) {
      if (lean(place) != 0) {
        BigFraction end = program.ends(place).end(lean(place) > 0).orElseThrow();
        if (end.signum() != 0) {
          sum.add(each.apply(weight(place).multiply(end.getNumerator())), end.getDenominator());
        }
      }
    }
    return sum;
  }
}
