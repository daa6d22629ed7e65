package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.BigMath;
import dev.farkas.linalg.internal.IntegerRow;
import dev.farkas.linalg.internal.Ratio;
import java.math.BigInteger;

/** Exact vector arithmetic that takes no gcd. */
public final class Vectors {
  private Vectors() {}

  /** Returns the nonzero entries. */
  public static SparseVector sparse(RationalVector vector) {
    return sparse(IntegerRow.ofDense(vector.numerators()), vector.denominator());
  }

  static SparseVector sparse(IntegerRow row, BigInteger denominator) {
    SparseVector.Builder terms = SparseVector.builder();
    for (int k = 0; k < row.indices().length; k++) {
      terms.add(row.indices()[k], row.values()[k], denominator);
    }
    return terms.build();
  }

  static RationalVector whole(BigInteger[] entries) {
    return RationalVector.of(entries, BigInteger.ONE);
  }

  static RationalVector minus(RationalVector a, RationalVector b, Runnable checkpoint) {
    BigInteger[] difference = new BigInteger[a.size()];
    for (int j = 0; j < difference.length; j++) {
      checkpoint.run();
      difference[j] =
          BigMath.multiply(a.numerator(j), b.denominator())
              .subtract(BigMath.multiply(b.numerator(j), a.denominator()));
    }
    return RationalVector.of(difference, BigMath.multiply(a.denominator(), b.denominator()));
  }

  /** Returns the sign of the inner product. */
  static int dotSign(RationalVector a, RationalVector b) {
    return BigMath.dot(a.numerators(), b.numerators()).signum();
  }

  static Ratio powerOfTwo(int exponent) {
    return new Ratio(
        BigInteger.ONE.shiftLeft(Math.max(0, exponent)),
        BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
  }
}
