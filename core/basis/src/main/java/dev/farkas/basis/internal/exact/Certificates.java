package dev.farkas.basis.internal.exact;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.basis.internal.tableau.BasisStatus;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Exact tests of the rays and the Farkas multipliers that a basis suggests. */
public final class Certificates {
  private Certificates() {}

  /** Returns the infeasible outcome if one row or column is infeasible by itself. */
  public static Optional<Outcome> ofCrossedEnds(LinearProgram program) {
    boolean crossed = false;
    for (Column column : program.columns()) {
      crossed |= isCrossed(column.bounds());
    }
    for (Row row : program.rows()) {
      crossed |= isCrossed(row.sides());
    }
    return crossed
        ? Optional.of(new Outcome.Infeasible(program, RationalVector.zeros(program.rows().size())))
        : Optional.empty();
  }

  private static boolean isCrossed(Interval ends) {
    // Most intervals with two ends are points, which takes no multiplication to see.
    return !ends.isPoint() && ends.isEmpty();
  }

  /** Tells whether a direction lowers the cost and meets no bound or side. */
  static boolean isRay(ExactForm form, RationalVector ray, Runnable checkpoint) {
    for (int j = 0; j < form.variables; j++) {
      checkpoint.run();
      int sign = form.sign(j, ray);
      if (sign != 0 && form.isBounded(j, sign)) {
        return false;
      }
    }
    return form.program.cost().dotNumerator(ray).signum() * form.program.sense().sign() < 0;
  }

  /** Tells whether the weighted rows and the bounds that cancel them demand 0 > 0. */
  static boolean isFarkas(ExactForm form, RowWeights farkas, Runnable checkpoint) {
    BigInteger[] combined = farkas.combination(j -> true, checkpoint);
    Map<BigInteger, BigInteger> byDenominator = new HashMap<>();
    for (int j = 0; j < form.variables; j++) {
      int row = j - form.structurals;
      BigInteger weight = row < 0 ? combined[j].negate() : farkas.numerator(row);
      if (weight.signum() != 0) {
        if (!form.isBounded(j, -weight.signum())) {
          return false;
        }
        checkpoint.run();
        BigFraction end =
            form.restingValue(j, weight.signum() > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER);
        byDenominator.merge(
            end.getDenominator(), weight.multiply(end.getNumerator()), BigInteger::add);
      }
    }
    BigInteger sum = BigInteger.ZERO;
    BigInteger common = BigInteger.ONE;
    for (Map.Entry<BigInteger, BigInteger> term : byDenominator.entrySet()) {
      checkpoint.run();
      sum = sum.multiply(term.getKey()).add(term.getValue().multiply(common));
      common = common.multiply(term.getKey());
    }
    return sum.signum() > 0;
  }
}
