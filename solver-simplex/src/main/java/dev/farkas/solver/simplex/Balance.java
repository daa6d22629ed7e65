package dev.farkas.solver.simplex;

import java.util.Arrays;
import java.util.List;

/**
 * The powers of two that scale a matrix. There are two candidates: the model's own units, and those
 * that least squares on the logarithms finds, whatever the model's were. Both are then
 * equilibrated.
 *
 * @see "Curtis and Reid, IMA Journal of Applied Mathematics 10(1), 1972"
 */
final class Balance {
  private static final int MOST_STEPS = 300;

  /** The mean square, in bits, of the lines' imbalances at which least squares is done. */
  private static final double SETTLED = 1e-3;

  final double[] rowShift;
  final double[] columnShift;

  private final SparseMatrix byRow;

  private Balance(SparseMatrix byRow, SparseMatrix byColumn, double[] columnShift) {
    this.byRow = byRow;

    this.columnShift = columnShift;
    rowShift = new double[byRow.lines()];
    equilibrate(byRow, columnShift, rowShift);
    equilibrate(byColumn, rowShift, columnShift);
  }

  /** Returns the candidates, best first, for rows of the binary logarithms of entries' sizes. */
  static List<Balance> candidates(SparseMatrix logs, int columns, Runnable checkpoint) {
    SparseMatrix byColumn = logs.transpose(columns);
    Balance own = new Balance(logs, byColumn, new double[columns]);
    Balance fitted = new Balance(logs, byColumn, fitColumns(logs, byColumn, checkpoint));
    return fitted.spread() < own.spread() ? List.of(fitted, own) : List.of(own, fitted);
  }

  /** Shifts each line by whole bits to bring its greatest entry near 1. */
  private static void equilibrate(SparseMatrix lines, double[] across, double[] shift) {
    for (int k = 0; k < shift.length; k++) {
      double most = Double.NEGATIVE_INFINITY;
      for (int e = lines.start[k]; e < lines.start[k + 1]; e++) {
        double log = lines.value[e] + across[lines.index[e]];
        most = log > most ? log : most;
      }
      shift[k] = lines.length(k) == 0 ? 0 : -Math.rint(most);
    }
  }

  /** Returns by how many bits the average scaled entry falls short of 1. */
  private double spread() {
    double sum = 0;
    for (int i = 0; i < rowShift.length; i++) {
      for (int e = byRow.start[i]; e < byRow.start[i + 1]; e++) {
        sum -= byRow.value[e] + rowShift[i] + columnShift[byRow.index[e]];
      }
    }
    return sum / Math.max(1, byRow.nonzeros());
  }

  /** Minimises the squares of the scaled logarithms, by conjugate gradients on all the shifts. */
  private static double[] fitColumns(
      SparseMatrix byRow, SparseMatrix byColumn, Runnable checkpoint) {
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
      if (imbalance <= SETTLED * size) {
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
