package dev.farkas.api.trusted.linear;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Integers;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;

/** The products of a program's matrices with vectors. None takes a gcd of long numbers. */
public final class Products {
  private Products() {}

  /** Returns cost + Q·point. The point is not read if Q is zero. */
  public static RationalVector gradient(LinearProgram program, RationalVector point) {
    SparseVector cost = program.cost();
    List<SparseVector> hessian = program.hessian();
    BigInteger common = cost.denominator();
    for (SparseVector row : hessian) {
      common = Integers.lcm(common, row.denominator());
    }
    BigInteger scale = hessian.isEmpty() ? common : common.multiply(point.denominator());
    BigInteger stretch = scale.divide(cost.denominator());
    BigInteger[] sum = Integers.zeros(program.columns().size());
    for (int k = 0; k < cost.nonzeros(); k++) {
      sum[cost.index(k)] = Integers.plusProduct(BigInteger.ZERO, stretch, cost.numerator(k));
    }
    for (int j = 0; j < hessian.size(); j++) {
      SparseVector row = hessian.get(j);
      sum[j] =
          sum[j].add(Vectors.dotNumerator(row, point).multiply(common.divide(row.denominator())));
    }
    return RationalVector.of(sum, scale);
  }

  /** Returns target − Aᵀ·multipliers, over a multiple of the multipliers' denominator. */
  public static RationalVector remainder(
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
    List<Row> rows = program.rows();
    RationalVector pull =
        Vectors.combination(
            i -> rows.get(i).coefficients(), multipliers, target.size(), wanted, checkpoint);
    BigInteger shared = Integers.evidentDivisor(target.denominator(), pull.denominator());
    BigInteger targetScale = pull.denominator().divide(shared);
    BigInteger pullScale = target.denominator().divide(shared);
    BigInteger[] rest = Integers.zeros(target.size());
    for (int j = 0; j < rest.length; j++) {
      if (wanted.test(j)) {
        rest[j] =
            target
                .numerator(j)
                .multiply(targetScale)
                .subtract(pull.numerator(j).multiply(pullScale));
      }
    }
    return RationalVector.of(rest, pull.denominator().multiply(pullScale));
  }
}
