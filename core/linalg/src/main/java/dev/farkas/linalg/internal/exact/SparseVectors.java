package dev.farkas.linalg.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;

/** Makes the API's sparse vectors, with no gcd. */
public final class SparseVectors {
  private SparseVectors() {}

  /** Returns the vector that is 1 at one index. */
  public static SparseVector unit(int index) {
    return SparseVector.builder().add(index, BigInteger.ONE, BigInteger.ONE).build();
  }

  /** Returns a row over a denominator. */
  public static SparseVector of(IntegerRow row, BigInteger denominator) {
    SparseVector.Builder terms = SparseVector.builder();
    for (int k = 0; k < row.indices().length; k++) {
      terms.add(row.indices()[k], row.values()[k], denominator);
    }
    return terms.build();
  }

  /** Returns the nonzero entries. */
  public static SparseVector of(RationalVector vector) {
    return of(IntegerRow.ofDense(vector.numerators()), vector.denominator());
  }

  /** Returns a vector times -1. */
  public static SparseVector negated(SparseVector vector) {
    return of(
        IntegerRows.times(IntegerRow.numerators(vector), BigInteger.ONE.negate()),
        vector.denominator());
  }
}
