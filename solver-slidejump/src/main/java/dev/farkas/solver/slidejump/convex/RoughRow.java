package dev.farkas.solver.slidejump.convex;

import dev.farkas.linalg.internal.cone.Dense;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A row of doubles, by ascending columns. It shares its arrays, which nobody may change. */
final class RoughRow {
  private final int[] indices;
  private final double[] values;
  private final boolean dense;

  RoughRow(int[] indices, double[] values) {
    this.indices = indices;
    this.values = values;
    this.dense = indices.length > 0 && indices[indices.length - 1] == indices.length - 1;
  }

  static RoughRow of(double[] vector) {
    int[] nonzero = IntStream.range(0, vector.length).filter(j -> vector[j] != 0).toArray();
    return new RoughRow(nonzero, Arrays.stream(vector).filter(entry -> entry != 0).toArray());
  }

  static RoughRow unit(int column) {
    return new RoughRow(new int[] {column}, new double[] {1});
  }

  double dot(double[] vector) {
    if (dense) {
      return Dense.dot(values, vector);
    }
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += vector[indices[k]] * values[k];
    }
    return sum;
  }

  /** Returns the sum of a vector and a multiple of this row, in that same array. */
  double[] addedTo(double[] vector, double factor) {
    for (int k = 0; k < values.length; k++) {
      vector[indices[k]] += values[k] * factor;
    }
    return vector;
  }

  double entry(int column) {
    int position = Arrays.binarySearch(indices, column);
    return position < 0 ? 0 : values[position];
  }
}
