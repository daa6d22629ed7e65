package dev.farkas.solver.slidejump.convex;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.SparseRow;
import java.util.Arrays;

/**
 * A quadratic in doubles, as its gradient at a moving point and its matrix Q. Directions are chosen
 * by Q plus a trace of damping, so that a singular Q needs no case of its own: where it is flat,
 * Newton's direction becomes the steepest one.
 */
final class QuadraticModel {
  private static final double DAMPING = 1e-12;

  /** A column with no curvature is damped as if its minimum lay this far away. */
  private static final double REACH = 1e3;

  private final double[] gradient;
  private final SparseRow[] matrix;
  private final double[] damping;

  /** Takes over the arrays. Columns past the end of the matrix have no curvature. */
  QuadraticModel(double[] gradient, SparseRow[] matrix) {
    this.gradient = gradient;
    this.matrix = matrix;
    double[] diagonal = new double[gradient.length];
    for (int j = 0; j < matrix.length; j++) {
      diagonal[j] = matrix[j].entry(j);
    }
    double gentlest = Arrays.stream(diagonal).filter(entry -> entry > 0).min().orElse(0);
    double level = Math.max(gentlest, Dense.largest(gradient) / REACH);
    double floor = level > 0 ? level : 1;
    damping = Arrays.stream(diagonal).map(entry -> DAMPING * (entry > 0 ? entry : floor)).toArray();
  }

  /**
   * Returns the live gradient. It is only ever updated, so rounding just tilts the model a little.
   */
  double[] gradient() {
    return gradient;
  }

  /** Returns Q times a direction. */
  double[] hessianTimes(double[] direction) {
    double[] product = new double[gradient.length];
    for (int j = 0; j < matrix.length; j++) {
      if (direction[j] != 0) {
        matrix[j].addTo(product, direction[j]);
      }
    }
    return product;
  }

  /** Returns the damping times a direction. */
  double[] damp(double[] direction) {
    double[] damped = new double[gradient.length];
    Arrays.setAll(damped, j -> damping[j] * direction[j]);
    return damped;
  }

  /** Tells whether a direction owes most of its curvature to the damping. */
  boolean isFlat(double[] direction, double[] product) {
    return Dense.dot(direction, product) < Dense.dot(direction, damp(direction));
  }

  /** Returns one entry of Q's diagonal. */
  double diagonal(int column) {
    return column < matrix.length ? matrix[column].entry(column) : 0;
  }
}
