package dev.farkas.linalg.internal.dense;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A row of doubles, by ascending columns. It shares its arrays, which nobody may change. */
public final class SparseRow {
  private final int[] indices;
  private final double[] values;
  private final boolean hasNoGap;

  public SparseRow(int[] indices, double[] values) {
    this.indices = indices;
    this.values = values;
    this.hasNoGap = indices.length > 0 && indices[indices.length - 1] == indices.length - 1;
  }

  /** Returns the row of the nonzero entries. */
  public static SparseRow of(double[] dense) {
    int[] nonzero = IntStream.range(0, dense.length).filter(j -> dense[j] != 0).toArray();
    return new SparseRow(nonzero, Arrays.stream(dense).filter(entry -> entry != 0).toArray());
  }

  public static SparseRow unit(int column) {
    return new SparseRow(new int[] {column}, new double[] {1});
  }

  /** Returns this row with a 1 in a later column. */
  public SparseRow withOne(int column) {
    int[] longerIndices = Arrays.copyOf(indices, indices.length + 1);
    double[] longerValues = Arrays.copyOf(values, values.length + 1);
    longerIndices[indices.length] = column;
    longerValues[indices.length] = 1;
    return new SparseRow(longerIndices, longerValues);
  }

  public SparseRow negated() {
    double[] opposite = values.clone();
    Dense.scale(opposite, -1);
    return new SparseRow(indices, opposite);
  }

  public double dot(double[] dense) {
    if (hasNoGap) {
      return Dense.dot(values, dense);
    }
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += values[k] * dense[indices[k]];
    }
    return sum;
  }

  /** Adds a multiple of this row to a vector. */
  public void addTo(double[] dense, double factor) {
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] += factor * values[k];
    }
  }

  /** Returns the row with an entry for each column. */
  public double[] toDense(int columns) {
    double[] dense = new double[columns];
    addTo(dense, 1);
    return dense;
  }

  public double entry(int column) {
    int position = Arrays.binarySearch(indices, column);
    return position < 0 ? 0 : values[position];
  }
}
