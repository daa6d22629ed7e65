package dev.farkas.linalg.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.ExactDivisor;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A fraction-free LU factorisation, whose entries are minors of the matrix. The matrix comes in the
 * order of its modular pivots, so no leading minor is 0. By lifting alone, a dense program of
 * 10,000-bit numbers takes a third longer. Not thread-safe.
 *
 * @see "Bareiss, Mathematics of Computation 22(103), 1968"
 */
final class Bareiss {
  private final BigInteger[][] minors;

  /** Entry k divides by the leading minor of order k. */
  private final ExactDivisor[] divisors;

  private final Runnable checkpoint;

  Bareiss(IntegerRow[] matrix, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    int order = matrix.length;
    minors = new BigInteger[order][];
    Arrays.setAll(minors, i -> IntegerRows.dense(matrix[i], order));
    divisors = new ExactDivisor[order + 1];
    divisors[0] = new ExactDivisor(BigInteger.ONE);
    for (int k = 0; k < order; k++) {
      divisors[k + 1] = new ExactDivisor(minors[k][k]);
      for (int i = k + 1; i < order; i++) {
        for (int j = k + 1; j < order; j++) {
          minors[i][j] = eliminate(k, minors[i][j], minors[i][k], minors[k][j]);
        }
      }
    }
  }

  RationalVector solve(BigInteger[] rhs, boolean transposed) {
    int order = minors.length;
    BigInteger[] x = rhs.clone();
    for (int k = 0; k < order; k++) {
      for (int i = k + 1; i < order; i++) {
        x[i] = eliminate(k, x[i], transposed ? minors[k][i] : minors[i][k], x[k]);
      }
    }
    // Cancel as soon as possible: a solution is often far shorter than the determinant.
    BigInteger denominator = BigInteger.ONE;
    for (int i = order - 1; i >= 0; i--) {
      checkpoint.run();
      BigInteger sum = BigMath.multiply(x[i], denominator);
      for (int j = i + 1; j < order; j++) {
        checkpoint.run();
        sum = sum.subtract(BigMath.multiply(transposed ? minors[j][i] : minors[i][j], x[j]));
      }
      BigInteger common = Gcd.of(sum, minors[i][i], checkpoint);
      BigInteger missing = BigMath.divideExact(minors[i][i].abs(), common);
      x[i] = BigMath.divideExact(sum, minors[i][i].signum() < 0 ? common.negate() : common);
      denominator = BigMath.multiply(denominator, missing);
      for (int j = i + 1; j < order; j++) {
        checkpoint.run();
        x[j] = BigMath.multiply(x[j], missing);
      }
    }
    return RationalVector.of(x, denominator);
  }

  private BigInteger eliminate(int step, BigInteger entry, BigInteger left, BigInteger above) {
    BigInteger pivot = minors[step][step];
    if (pivot.bitLength() > 1_000) {
      checkpoint.run();
    }
    return divisors[step].divide(
        BigMath.multiply(pivot, entry).subtract(BigMath.multiply(left, above)));
  }
}
