package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/**
 * Fits scales to a matrix by least squares on the logarithms of its entries, whatever its units
 * were.
 *
 * @see "Curtis and Reid, IMA Journal of Applied Mathematics 10(1), 1972"
 */
public final class CurtisReid {
  private static final int MOST_STEPS = 300;

  private CurtisReid() {}

  /**
   * Returns the columns' shifts, by conjugate gradients on those of rows and columns together.
   *
   * @param byRow the binary logarithms of the entries' sizes
   * @param byColumn the same, transposed
   * @param settled the mean square, in bits, of the lines' imbalances at which the fit is done
   */
  public static double[] columnShifts(
      SparseMatrix byRow, SparseMatrix byColumn, double settled, Runnable checkpoint) {
    int columns = byColumn.lines();
    int size = columns + byRow.lines();
    double[] count = new double[size];
    double[] residual = new double[size];
    for (int k = 0; k < size; k++) {
      SparseMatrix lines = k < columns ? byColumn : byRow;
      int line = k < columns ? k : k - columns;
      count[k] = Math.max(1, lines.length(line));
      for (int e = lines.start[line]; e < lines.start[line + 1]; e++) {
        residual[k] -= lines.value[e];
      }
    }
    double[] shift = new double[size];
    double[] direction = new double[size];
    double[] image = new double[size];
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      checkpoint.run();
      double imbalance = 0;
      for (int k = 0; k < size; k++) {
        imbalance += residual[k] * residual[k] / count[k];
      }
      if (imbalance <= settled * size) {
        break;
      }
      for (int k = 0; k < size; k++) {
        direction[k] = residual[k] / count[k] + imbalance / previous * direction[k];
      }
      double length = imbalance / multiply(byRow, columns, direction, image);
      for (int k = 0; k < size; k++) {
        shift[k] += length * direction[k];
        residual[k] -= length * image[k];
      }
      previous = imbalance;
    }
    return Arrays.copyOf(shift, columns);
  }

  /** Writes the normal matrix times a vector of shifts, and returns the vector's curvature. */
  private static double multiply(SparseMatrix byRow, int columns, double[] shifts, double[] image) {
    Arrays.fill(image, 0);
    double curvature = 0;
    for (int i = 0; i < byRow.lines(); i++) {
      for (int e = byRow.start[i]; e < byRow.start[i + 1]; e++) {
        double both = shifts[columns + i] + shifts[byRow.index[e]];
        image[columns + i] += both;
        image[byRow.index[e]] += both;
        curvature += both * both;
      }
    }
    return curvature;
  }
}
