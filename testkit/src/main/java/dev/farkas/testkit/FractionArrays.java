package dev.farkas.testkit;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Arithmetic on arrays of fractions. */
final class FractionArrays {
  private FractionArrays() {}

  static BigFraction[] of(int size, IntFunction<BigFraction> entry) {
    BigFraction[] values = new BigFraction[size];
    Arrays.setAll(values, entry);
    return values;
  }

  static BigFraction[] of(int size, SparseVector sparse) {
    BigFraction[] values = zeros(size);
    for (int k = 0; k < sparse.nonzeros(); k++) {
      values[sparse.index(k)] = sparse.value(k);
    }
    return values;
  }

  static BigFraction[] zeros(int size) {
    return of(size, j -> BigFraction.ZERO);
  }

  static BigFraction[] unit(int size, int index) {
    return of(size, j -> j == index ? BigFraction.ONE : BigFraction.ZERO);
  }

  static BigFraction[] times(int factor, BigFraction[] vector) {
    return of(vector.length, j -> vector[j].multiply(factor));
  }

  static BigFraction[] plus(BigFraction[] vector, BigFraction factor, BigFraction[] other) {
    return of(vector.length, j -> vector[j].add(factor.multiply(other[j])));
  }

  static BigFraction dot(BigFraction[] left, BigFraction[] right) {
    BigFraction sum = BigFraction.ZERO;
    for (int j = 0; j < left.length; j++) {
      sum = sum.add(left[j].multiply(right[j]));
    }
    return sum;
  }

  static RationalVector rational(BigFraction[] vector) {
    return RationalVector.of(Arrays.asList(vector));
  }

  static SparseVector sparse(BigFraction[] vector) {
    SparseVector.Builder builder = SparseVector.builder();
    for (int j = 0; j < vector.length; j++) {
      builder.add(j, vector[j]);
    }
    return builder.build();
  }
}
