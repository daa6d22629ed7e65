package dev.farkas.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The products of a program's matrices with vectors. None takes a gcd of long numbers. */
final class Products {
  private Products() {}

  /** Returns Aᵀ·weights in the wanted columns, over a multiple of the weights' denominator. */
  private static RationalVector combination(
      LinearProgram program, RationalVector weights, IntPredicate wanted, Runnable checkpoint) {
    BigInteger common = BigInteger.ONE;
    for (Row row : program.rows()) {
      if (weights.signum(row.index()) != 0) {
        common = Fractions.lcm(common, row.coefficients().denominator());
      }
    }
    BigInteger[] sum = RationalVector.zeros(program.columns().size()).numerators();
    for (Row row : program.rows()) {
      if (weights.signum(row.index()) != 0) {
        checkpoint.run();
        SparseVector terms = row.coefficients();
        addTo(
            sum,
            weights.numerator(row.index()).multiply(common.divide(terms.denominator())),
            terms,
            wanted);
      }
    }
    return RationalVector.of(sum, common.multiply(weights.denominator()));
  }

  /** Returns cost + Q·point. */
  static RationalVector gradient(LinearProgram program, RationalVector point) {
    BigInteger common = program.cost().denominator();
    for (SparseVector row : program.hessian()) {
      common = Fractions.lcm(common, row.denominator());
    }
    BigInteger scale = program.hessian().isEmpty() ? common : common.multiply(point.denominator());
    BigInteger[] sum = RationalVector.zeros(program.columns().size()).numerators();
    addTo(sum, scale.divide(program.cost().denominator()), program.cost(), j -> true);
    for (int j = 0; j < program.hessian().size(); j++) {
      SparseVector row = program.hessian().get(j);
      sum[j] = sum[j].add(row.dotNumerator(point).multiply(common.divide(row.denominator())));
    }
    return RationalVector.of(sum, scale);
  }

  /** Returns target − Aᵀ·multipliers, over a multiple of the multipliers' denominator. */
  static RationalVector remainder(
      LinearProgram program,
      RationalVector target,
      RationalVector multipliers,
      Runnable checkpoint) {
    return remainder(program, target, multipliers, j -> true, checkpoint);
  }

  /** The same in the wanted columns, and 0 in the others. */
  static RationalVector remainder(
      LinearProgram program,
      RationalVector target,
      RationalVector multipliers,
      IntPredicate wanted,
      Runnable checkpoint) {
    RationalVector pull = combination(program, multipliers, wanted, checkpoint);
    BigInteger shared = Fractions.evidentDivisor(target.denominator(), pull.denominator());
    BigInteger targetScale = pull.denominator().divide(shared);
    BigInteger pullScale = target.denominator().divide(shared);
    BigInteger[] rest = new BigInteger[pull.size()];
    Arrays.setAll(
        rest,
        j ->
            wanted.test(j)
                ? target
                    .numerator(j)
                    .multiply(targetScale)
                    .subtract(pull.numerator(j).multiply(pullScale))
                : BigInteger.ZERO);
    return RationalVector.of(rest, pull.denominator().multiply(pullScale));
  }

  /** Returns A·point. */
  static RationalVector activities(LinearProgram program, RationalVector point) {
    BigInteger common = BigInteger.ONE;
    for (Row row : program.rows()) {
      common = Fractions.lcm(common, row.coefficients().denominator());
    }
    BigInteger[] activities = new BigInteger[program.rows().size()];
    for (Row row : program.rows()) {
      SparseVector terms = row.coefficients();
      activities[row.index()] =
          terms.dotNumerator(point).multiply(common.divide(terms.denominator()));
    }
    return RationalVector.of(activities, common.multiply(point.denominator()));
  }

  private static void addTo(
      BigInteger[] sum, BigInteger weight, SparseVector terms, IntPredicate wanted) {
    for (int k = 0; k < terms.nonzeros(); k++) {
      int j = terms.index(k);
      if (wanted.test(j)) {
        sum[j] = SparseVector.plusProduct(sum[j], terms.numerator(k), weight);
      }
    }
  }
}
