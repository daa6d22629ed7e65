package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;

/** Exact vector arithmetic that takes no gcd. */
final class ExactVectors {
  private ExactVectors() {}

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
}
