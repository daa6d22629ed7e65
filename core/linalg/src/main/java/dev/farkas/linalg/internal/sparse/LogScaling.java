package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/**
 * The ways to scale a matrix. They work on the binary logarithms of its entries' sizes, which need
 * not fit a double. A shift is added to all logarithms of its line, and a vector of shifts goes
 * over the columns and then the rows.
 */
public final class LogScaling {
  private static final int MOST_STEPS = 300;
  private static final int MOST_PASSES = 40;

  private final SparseMatrix byRow;
  private final SparseMatrix byColumn;
  private final int columns;
  private final int size;
  private final Runnable checkpoint;

  public LogScaling(SparseMatrix logsByRow, int columns, Runnable checkpoint) {
    this.columns = columns;
    this.checkpoint = checkpoint;
    byRow = logsByRow;
    byColumn = logsByRow.transpose(columns);
    size = columns + byRow.lines();
  }

  /**
   * Returns the shifts of least squares, whatever the matrix's units were, by conjugate gradients.
   *
   * @param settled the mean square, in bits, of the lines' imbalances at which the fit is done
   * @see "Curtis and Reid, IMA Journal of Applied Mathematics 10(1), 1972"
   */
  public double[] leastSquares(double settled) {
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
      double length = imbalance / multiply(direction, image);
      for (int k = 0; k < size; k++) {
        shift[k] += length * direction[k];
        residual[k] -= length * image[k];
      }
      previous = imbalance;
    }
    return shift;
  }

  /** Writes the normal matrix times a vector of shifts, and returns the vector's curvature. */
  private double multiply(double[] shifts, double[] image) {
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

  /**
   * Returns whole shifts that bring the greatest entry of each row, under these shifts of the
   * columns, and then that of each column near 1.
   */
  public double[] equilibrate(double[] start) {
    double[] shift = Arrays.copyOf(start, size);
    for (int step = 0; step < size; step++) {
      int k = (columns + step) % size;
      double most = greatest(k, shift);
      shift[k] = Double.isInfinite(most) ? 0 : -Math.rint(most);
    }
    return shift;
  }

  /**
   * Moves whole shifts until the greatest entry in each line of the symmetric matrix [Q, Aᵀ; A, 0]
   * is near 1. Each pass takes every line half the way.
   *
   * @param quadratic Q, whose rows and columns both take the shifts of the columns
   * @see "Ruiz, Rutherford Appleton Laboratory report RAL-TR-2001-034, 2001"
   */
  public void equilibrateWith(LogScaling quadratic, double[] shift) {
    boolean moved = true;
    for (int pass = 0; pass < MOST_PASSES && moved; pass++) {
      checkpoint.run();
      double[] before = shift.clone();
      for (int k = 0; k < size; k++) {
        double most = greatest(k, before);
        if (k < columns) {
          most = Math.max(most, greatest(quadratic.byRow, k, before, 0));
          most = Math.max(most, greatest(quadratic.byColumn, k, before, 0));
        }
        shift[k] -= Double.isInfinite(most) ? 0 : (int) (most + before[k]) / 2;
      }
      moved = !Arrays.equals(before, shift);
    }
  }

  /** Returns a line's greatest logarithm under the shifts of the lines that cross it. */
  private double greatest(int k, double[] shift) {
    return k < columns
        ? greatest(byColumn, k, shift, columns)
        : greatest(byRow, k - columns, shift, 0);
  }

  private static double greatest(SparseMatrix lines, int line, double[] shift, int offset) {
    double most = Double.NEGATIVE_INFINITY;
    for (int e = lines.start[line]; e < lines.start[line + 1]; e++) {
      double log = lines.value[e] + shift[offset + lines.index[e]];
      most = log > most ? log : most;
    }
    return most;
  }

  /** Returns by how many bits the scaled entries fall short of 1, in all. */
  public double shortfall(double[] shift) {
    double sum = 0;
    for (int i = 0; i < byRow.lines(); i++) {
      for (int e = byRow.start[i]; e < byRow.start[i + 1]; e++) {
        sum -= byRow.value[e] + shift[columns + i] + shift[byRow.index[e]];
      }
    }
    return sum;
  }
}
