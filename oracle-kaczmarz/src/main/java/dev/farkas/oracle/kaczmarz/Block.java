package dev.farkas.oracle.kaczmarz;

import dev.farkas.linalg.internal.dense.Dense;
import java.util.Arrays;

/** Independent rows of a cone and an orthonormal basis of their span: rows = lower · basis. */
final class Block {
  /** A unit row that sticks out of the span by less than this lies in it. */
  private static final double INDEPENDENT = 1e-9;

  private final UnitCone cone;
  private final int[] members;
  private final double[][] basis;
  private final double[][] lower;
  private int size;

  Block(UnitCone cone) {
    this.cone = cone;
    members = new int[cone.dimension];
    basis = new double[cone.dimension][];
    lower = new double[cone.dimension][];
  }

  int size() {
    return size;
  }

  int member(int place) {
    return members[place];
  }

  /** Adds a row, unless it depends on the members. Costs 4 · size · dimension multiplications. */
  boolean add(int row) {
    if (size == members.length) {
      return false;
    }
    double[] rest = cone.rows[row].clone();
    double[] coordinates = new double[size + 1];
    // One pass of Gram-Schmidt loses orthogonality when little of the row is left.
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < size; k++) {
        double part = Dense.dot(rest, basis[k]);
        Dense.addMultiple(rest, -part, basis[k]);
        coordinates[k] += part;
      }
    }
    coordinates[size] = Dense.normalize(rest);
    if (coordinates[size] < INDEPENDENT) {
      return false;
    }
    members[size] = row;
    basis[size] = rest;
    lower[size++] = coordinates;
    return true;
  }

  /** Moves x the least that gives the newest member the value 1 and keeps the others' values. */
  void projectOnNewest(double[] x) {
    int last = size - 1;
    double lack = 1 - Dense.dot(cone.rows[members[last]], x);
    Dense.addMultiple(x, lack / lower[last][last], basis[last]);
  }

  /** Returns the coefficients, by place, of the members' combination that is nearest a vector. */
  double[] express(double[] vector) {
    double[] coefficients = new double[size];
    Arrays.setAll(coefficients, k -> Dense.dot(vector, basis[k]));
    for (int k = size - 1; k >= 0; k--) {
      coefficients[k] /= lower[k][k];
      Dense.addMultiple(coefficients, -coefficients[k], lower[k], 0, k);
    }
    return coefficients;
  }
}
