package dev.farkas.solver.simplex;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** Exact tests of the rays and the Farkas multipliers that a basis suggests. */
final class Certificates {
  private Certificates() {}

  /** Tells whether a direction lowers the cost and meets no bound or side. */
  static boolean isRay(ExactForm form, RationalVector ray, Runnable checkpoint) {
    for (int j = 0; j < form.variables; j++) {
      checkpoint.run();
      int row = j - form.structurals;
      int sign = row < 0 ? ray.signum(j) : form.matrix[row].dotNumerator(ray).signum();
      if (sign != 0 && form.isBounded(j, sign)) {
        return false;
      }
    }
    return form.program.cost().dotNumerator(ray).signum() * form.program.sense().sign() < 0;
  }

  /** Tells whether the weighted rows and the bounds that cancel them demand 0 > 0. */
  static boolean isFarkas(ExactForm form, Multipliers farkas, Runnable checkpoint) {
    BigInteger[] pull = farkas.combination(j -> true, checkpoint);
    Map<BigInteger, BigInteger> byDenominator = new HashMap<>();
    for (int j = 0; j < form.variables; j++) {
      int row = j - form.structurals;
      BigInteger weight = row < 0 ? pull[j].negate() : farkas.numerator(row);
      if (weight.signum() != 0) {
        if (!form.isBounded(j, -weight.signum())) {
          return false;
        }
        checkpoint.run();
        BigFraction end =
            form.restingValue(j, weight.signum() > 0 ? Standing.AT_LOWER : Standing.AT_UPPER);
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
