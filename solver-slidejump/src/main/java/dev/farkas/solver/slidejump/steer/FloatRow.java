package dev.farkas.solver.slidejump.steer;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A sparse row of doubles. It shares its arrays, which nobody may change afterwards. */
public final class FloatRow {
  private final int[] indices;
  private final double[] values;

  public FloatRow(int[] indices, double[] values) {
    this.indices = indices;
    this.values = values;
  }

  static FloatRow ofDense(double[] dense) {
    int[] indices = IntStream.range(0, dense.length).filter(j -> dense[j] != 0).toArray();
    return new FloatRow(indices, IntStream.of(indices).mapToDouble(j -> dense[j]).toArray());
  }

  static FloatRow unit(int column) {
    return new FloatRow(new int[] {column}, new double[] {1});
  }

  /** Returns this row with a 1 in one more column. */
  FloatRow withOne(int column) {
    FloatRow longer =
        new FloatRow(
            Arrays.copyOf(indices, indices.length + 1), Arrays.copyOf(values, values.length + 1));
    longer.indices[indices.length] = column;
    longer.values[indices.length] = 1;
    return longer;
  }

  public double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += values[k] * dense[indices[k]];
    }
    return sum;
  }

  public void addTo(double[] dense, double factor) {
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] += factor * values[k];
    }
  }
}
