package dev.farkas.formats.internal;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A certificate spelled out as a sum of sides and bounds, each times a weight. Places count the
 * rows first and the columns after them.
 *
 * @param program the program that it is about
 * @param steps the ends with a nonzero weight, in order of place
 * @param denominator what every weight is to be divided by; positive
 */
public record Proof(LinearProgram program, List<Step> steps, BigInteger denominator) {
  /**
   * One end in the sum.
   *
   * @param place the row, or the number of rows plus the column
   * @param isLower whether it is the lower end
   * @param weight the numerator of its multiplier
   */
  public record Step(int place, boolean isLower, BigInteger weight) {}

  /** Returns the sum whose left side is the cost, given a linear objective. */
  public static Proof of(Outcome.Optimal optimal) {
    LinearProgram program = optimal.program();
    return sum(program, optimal.duals(), optimal.reducedCosts(), program.sense().sign());
  }

  /** Returns a sum that says 0 ≥ something positive. */
  public static Proof of(Outcome.Infeasible infeasible) {
    LinearProgram program = infeasible.program();
    for (int place = 0; place < program.rows().size() + program.columns().size(); place++) {
      if (ends(program, place).isEmpty()) {
        BigInteger one = BigInteger.ONE;
        return new Proof(
            program,
            List.of(new Step(place, true, one), new Step(place, false, one.negate())),
            one);
      }
    }
    return sum(program, infeasible.farkas(), infeasible.boundMultipliers(), 1);
  }

  /** The denominator of the columns' multipliers is a multiple of that of the rows'. */
  private static Proof sum(
      LinearProgram program, RationalVector ofRows, RationalVector ofColumns, int lowerSign) {
    BigInteger scale = BigMath.divideExact(ofColumns.denominator(), ofRows.denominator());
    List<Step> steps = new ArrayList<>();
    for (int place = 0; place < ofRows.size() + ofColumns.size(); place++) {
      BigInteger weight =
          place < ofRows.size()
              ? ofRows.numerator(place).multiply(scale)
              : ofColumns.numerator(place - ofRows.size());
      if (weight.signum() != 0) {
        steps.add(new Step(place, weight.signum() == lowerSign, weight));
      }
    }
    return new Proof(program, steps, ofColumns.denominator());
  }

  /** Returns the sides or bounds at a place. */
  public static Interval ends(LinearProgram program, int place) {
    int rows = program.rows().size();
    return place < rows
        ? program.rows().get(place).sides()
        : program.columns().get(place - rows).bounds();
  }

  /** Returns the side or bound that a step leans on, which a true certificate never lacks. */
  public BigFraction end(Step step) {
    Interval ends = ends(program, step.place);
    return (step.isLower ? ends.lower() : ends.upper())
        .orElseThrow(() -> new IllegalArgumentException("a multiplier leans on an infinite end"));
  }

  /** Returns the multipliers, one for each step. */
  public RationalVector multipliers() {
    return RationalVector.of(
        steps.stream().map(Step::weight).toArray(BigInteger[]::new), denominator);
  }

  /** Returns the right side of the sum, not in lowest terms. */
  public Ratio total() {
    BigInteger common = BigInteger.ONE;
    for (Step step : steps) {
      common = Gcd.lcm(common, end(step).getDenominator());
    }
    BigInteger total = BigInteger.ZERO;
    for (Step step : steps) {
      BigFraction end = end(step);
      BigInteger scaled = end.getNumerator().multiply(common.divide(end.getDenominator()));
      total = total.add(step.weight.multiply(scaled));
    }
    return new Ratio(total, common.multiply(denominator));
  }

  /** Returns this sum times a positive fraction. */
  public Proof times(BigInteger top, BigInteger bottom) {
    List<Step> scaled =
        steps.stream().map(s -> new Step(s.place, s.isLower, s.weight.multiply(top))).toList();
    return new Proof(program, scaled, denominator.multiply(bottom));
  }
}
