package dev.farkas.linalg.internal.dense;

import java.util.Arrays;

/**
 * An orthonormal basis of the directions that keep the rows held so far. Holding one more row is a
 * Householder reflection of the basis, about 4 · dimension · columns operations in loops that
 * vectorise.
 */
public final class NullSpace {
  private final double[][] vectors;
  private final int columns;
  private int dimension;

  /** Makes the face spanned by the first {@code dimension} coordinates. */
  public NullSpace(int dimension, int columns) {
    this.vectors = new double[columns][];
    this.columns = columns;
    for (int j = 0; j < dimension; j++) {
      addAxis(j);
    }
  }

  /** Adds a coordinate, which must be orthogonal to the face. */
  public void addAxis(int column) {
    double[] axis = new double[columns];
    axis[column] = 1;
    add(axis);
  }

  /** Adds a vector of length 1 that is orthogonal to the face, and keeps the array. */
  public void add(double[] vector) {
    vectors[dimension++] = vector;
  }

  public void copyFrom(NullSpace other) {
    dimension = other.dimension;
    for (int k = 0; k < dimension; k++) {
      if (vectors[k] == null) {
        vectors[k] = new double[columns];
      }
      System.arraycopy(other.vectors[k], 0, vectors[k], 0, columns);
    }
  }

  public int dimension() {
    return dimension;
  }

  /** Returns a copy of one vector of the basis. */
  public double[] vector(int index) {
    return Arrays.copyOf(vectors[index], columns);
  }

  /** Returns a row's inner product with each vector of the basis. */
  public double[] coordinates(SparseRow row) {
    double[] result = new double[dimension];
    for (int k = 0; k < dimension; k++) {
      result[k] = row.dot(vectors[k]);
    }
    return result;
  }

  public double[] coordinates(double[] dense) {
    double[] result = new double[dimension];
    for (int k = 0; k < dimension; k++) {
      result[k] = Dense.dot(dense, vectors[k]);
    }
    return result;
  }

  public double[] combine(double[] coordinates) {
    double[] sum = new double[columns];
    for (int k = 0; k < dimension; k++) {
      Dense.addMultiple(sum, coordinates[k], vectors[k]);
    }
    return sum;
  }

  /** Removes the direction with these coordinates, which must have length 1, and returns it. */
  public double[] remove(double[] coordinates) {
    double[] removed = combine(coordinates);
    int pivot = Dense.indexOfLargest(coordinates, 0);
    double[] mirror = vectors[pivot];
    Dense.scale(mirror, Math.signum(coordinates[pivot]));
    Dense.addMultiple(mirror, 1, removed);
    double weight = -1 / (1 + Math.abs(coordinates[pivot]));
    for (int k = 0; k < dimension; k++) {
      if (k != pivot) {
        Dense.addMultiple(vectors[k], weight * coordinates[k], mirror);
      }
    }
    vectors[pivot] = vectors[--dimension];
    vectors[dimension] = mirror;
    return removed;
  }
}
