package dev.farkas.solver.slidejump.convex;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.SparseRow;
import java.util.Arrays;
import java.util.List;

/**
 * An orthonormal basis Z of the directions that keep the rows held so far, and the triangle T with
 * TᵀT = ZᵀQZ for a model's damped Q. Holding a row rotates both, in O(dimension · columns).
 *
 * @see "Gill, Golub, Murray and Saunders, Mathematics of Computation 28, 1974"
 */
final class ReducedHessian {
  private final double[][] basis;
  private final double[][] triangle;
  private final int columns;
  private int dimension;

  /** Takes over an orthonormal basis, and factors the model on it. */
  ReducedHessian(List<double[]> vectors, QuadraticModel model, Runnable checkpoint) {
    basis = vectors.toArray(double[][]::new);
    columns = model.gradient().length;
    dimension = basis.length;
    triangle = new double[dimension][];
    for (int i = 0; i < dimension; i++) {
      checkpoint.run();
      double[] damped = model.damp(basis[i]);
      double least = Dense.dot(damped, basis[i]);
      Dense.addMultiple(damped, 1, model.hessianTimes(basis[i]));
      double[] row = coordinates(SparseRow.of(damped));
      Arrays.fill(row, 0, i, 0);
      for (int above = 0; above < i; above++) {
        Dense.addMultiple(row, -triangle[above][i], triangle[above], i, dimension);
      }
      row[i] = Math.max(row[i], least);
      Dense.scale(row, 1 / Math.sqrt(row[i]));
      triangle[i] = row;
    }
  }

  /** Makes a copy. */
  ReducedHessian(ReducedHessian other) {
    columns = other.columns;
    dimension = other.dimension;
    basis = new double[dimension][columns];
    triangle = new double[dimension][dimension];
    resetTo(other);
  }

  /** Becomes again what the face that this one was copied from is. */
  void resetTo(ReducedHessian other) {
    dimension = other.dimension;
    for (int k = 0; k < dimension; k++) {
      System.arraycopy(other.basis[k], 0, basis[k], 0, columns);
      System.arraycopy(other.triangle[k], 0, triangle[k], 0, dimension);
    }
  }

  int dimension() {
    return dimension;
  }

  double[] coordinates(SparseRow row) {
    return Arrays.stream(basis, 0, dimension).mapToDouble(row::dot).toArray();
  }

  double[] coordinates(double[] vector) {
    return Arrays.stream(basis, 0, dimension).mapToDouble(z -> Dense.dot(z, vector)).toArray();
  }

  double[] combine(double[] coordinates) {
    double[] sum = new double[columns];
    for (int k = dimension - 1; k >= 0; k--) {
      Dense.addMultiple(sum, coordinates[k], basis[k]);
    }
    return sum;
  }

  /** Returns Newton's direction, of length 1, for a gradient with these coordinates. */
  double[] newton(double[] slope) {
    double[] x = slope.clone();
    for (int i = 0; i < dimension; i++) {
      x[i] /= triangle[i][i];
      Dense.addMultiple(x, -x[i], triangle[i], i + 1, dimension);
    }
    Dense.scale(x, -1 / Dense.largest(x));
    for (int i = dimension - 1; i >= 0; i--) {
      double[] row = triangle[i];
      double rest = x[i];
      for (int j = i + 1; j < dimension; j++) {
        rest -= row[j] * x[j];
      }
      x[i] = rest / row[i];
    }
    Dense.scale(x, 1 / Dense.largest(x));
    Dense.normalize(x);
    return combine(x);
  }

  /** Removes the direction that has these coordinates, which must not all be zero. */
  void remove(double[] coordinates) {
    int last = dimension - 1;
    double[] cosines = new double[last];
    double[] sines = new double[last];
    double gathered = coordinates[0];
    for (int j = 0; j < last; j++) {
      double next = coordinates[j + 1];
      double length = Math.sqrt(gathered * gathered + next * next);
      boolean turns = gathered != 0 && length > 0;
      cosines[j] = turns ? next / length : 1;
      sines[j] = turns ? -gathered / length : 0;
      gathered = turns ? length : next;
      rotate(basis[j], basis[j + 1], cosines[j], sines[j], 0, columns);
    }
    for (int i = 0; i <= last; i++) {
      rotateAlong(triangle[i], cosines, sines, Math.max(0, i - 1));
    }
    for (int i = 0; i < last; i++) {
      double[] upper = triangle[i];
      double[] lower = triangle[i + 1];
      double length = Math.hypot(upper[i], lower[i]);
      rotate(upper, lower, upper[i] / length, lower[i] / length, i, last);
      lower[i] = 0;
    }
    dimension = last;
  }

  private static void rotate(double[] a, double[] b, double cosine, double sine, int from, int to) {
    if (sine != 0) {
      for (int j = from; j < to; j++) {
        double first = a[j];
        double second = b[j];
        a[j] = cosine * first + sine * second;
        b[j] = cosine * second - sine * first;
      }
    }
  }

  /** Applies each rotation in turn to its two neighbouring entries. */
  private static void rotateAlong(double[] row, double[] cosines, double[] sines, int from) {
    double carried = row[from];
    for (int j = from; j < cosines.length; j++) {
      double next = row[j + 1];
      row[j] = cosines[j] * carried + sines[j] * next;
      carried = cosines[j] * next - sines[j] * carried;
    }
  }
}
