package dev.farkas.basis.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Row multipliers, held as weights of the rows' integer numerators so that sums need no lcm. */
public final class RowWeights {
  private final ExactForm form;
  private final BigInteger[] weights;
  private final BigInteger denominator;

  /** The multiplier of a row is its weight, times the row's denominator, over this denominator. */
  RowWeights(ExactForm form, BigInteger[] weights, BigInteger denominator) {
    this.form = form;
    this.weights = weights;
    this.denominator = denominator;
  }

  public static RowWeights zero(ExactForm form) {
    return new RowWeights(form, IntegerRows.zeros(form.rows), BigInteger.ONE);
  }

  /** Returns the multipliers of these values, times a sign. */
  public static RowWeights of(ExactForm form, RationalVector values, int sign) {
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < form.rows; i++) {
      if (values.signum(i) != 0) {
        common = Gcd.lcm(common, form.matrix[i].denominator());
      }
    }
    BigInteger[] weights = values.numerators();
    for (int i = 0; i < form.rows; i++) {
      if (values.signum(i) != 0) {
        BigInteger factor = common.divide(form.matrix[i].denominator());
        weights[i] = weights[i].multiply(sign < 0 ? factor.negate() : factor);
      }
    }
    return new RowWeights(form, weights, common.multiply(values.denominator()));
  }

  BigInteger denominator() {
    return denominator;
  }

  BigInteger weight(int row) {
    return weights[row];
  }

  BigInteger numerator(int row) {
    return BigMath.multiply(weights[row], form.matrix[row].denominator());
  }

  /** Returns these with so many low bits dropped from the weights and the denominator. */
  RowWeights truncated(int bits) {
    BigInteger[] leading = new BigInteger[weights.length];
    Arrays.setAll(leading, i -> weights[i].shiftRight(bits));
    return new RowWeights(form, leading, denominator.shiftRight(bits));
  }

  /** Returns the values times a sign. */
  RationalVector toVector(int sign) {
    BigInteger[] numerators = new BigInteger[form.rows];
    for (int i = 0; i < form.rows; i++) {
      numerators[i] = sign < 0 ? numerator(i).negate() : numerator(i);
    }
    return RationalVector.of(numerators, denominator);
  }

  /** Returns the numerators of Aᵀy in the wanted columns, and zero in the others. */
  BigInteger[] combination(IntPredicate wanted, Runnable checkpoint) {
    BigInteger[] sum = IntegerRows.zeros(form.structurals);
    for (int i = 0; i < form.rows; i++) {
      if (weights[i].signum() != 0) {
        checkpoint.run();
        addRow(form.matrix[i], weights[i], wanted, sum);
      }
    }
    return sum;
  }

  private static void addRow(
      SparseVector row, BigInteger weight, IntPredicate wanted, BigInteger[] sum) {
    for (int k = 0; k < row.nonzeros(); k++) {
      int j = row.index(k);
      if (wanted.test(j)) {
        sum[j] = BigMath.addProduct(sum[j], row.numerator(k), weight);
      }
    }
  }
}
