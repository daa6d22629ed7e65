package dev.farkas.linalg.internal.exact;

import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;
import java.util.Arrays;

/** A sparse row of integers. It shares its arrays, which nobody may change afterwards. */
public final class IntegerRow {
  private final int[] indices;
  private final BigInteger[] values;

  /** Takes distinct column indices in any order, and their values, which may include zeros. */
  public IntegerRow(int[] indices, BigInteger[] values) {
    if (indices.length != values.length) {
      throw new IllegalArgumentException(indices.length + " indices, " + values.length + " values");
    }
    this.indices = indices;
    this.values = values;
  }

  /** Returns the row of the nonzero entries. */
  public static IntegerRow ofDense(BigInteger[] dense) {
    int count = 0;
    for (BigInteger value : dense) {
      count += Math.abs(value.signum());
    }
    int[] indices = new int[count];
    BigInteger[] values = new BigInteger[count];
    for (int j = 0, k = 0; k < count; j++) {
      if (dense[j].signum() != 0) {
        indices[k] = j;
        values[k++] = dense[j];
      }
    }
    return new IntegerRow(indices, values);
  }

  /** Returns a vector times its denominator. */
  public static IntegerRow numerators(SparseVector vector) {
    int[] indices = new int[vector.nonzeros()];
    BigInteger[] values = new BigInteger[indices.length];
    for (int k = 0; k < indices.length; k++) {
      indices[k] = vector.index(k);
      values[k] = vector.numerator(k);
    }
    return new IntegerRow(indices, values);
  }

  /** Returns the nonzero entries whose column has a place, under those places; -1 is none. */
  public IntegerRow renumbered(int[] placeOf) {
    int[] places = new int[indices.length];
    BigInteger[] kept = new BigInteger[indices.length];
    int size = 0;
    for (int k = 0; k < indices.length; k++) {
      places[size] = placeOf[indices[k]];
      kept[size] = values[k];
      size += places[size] >= 0 && values[k].signum() != 0 ? 1 : 0;
    }
    return new IntegerRow(Arrays.copyOf(places, size), Arrays.copyOf(kept, size));
  }

  /** Returns the column of each stored entry. */
  public int[] indices() {
    return indices;
  }

  /** Returns the stored entries. */
  public BigInteger[] values() {
    return values;
  }

  /** Returns the inner product with a dense vector. */
  public BigInteger dot(BigInteger[] dense) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < indices.length; k++) {
      sum = BigMath.addProduct(sum, values[k], dense[indices[k]]);
    }
    return sum;
  }
}
