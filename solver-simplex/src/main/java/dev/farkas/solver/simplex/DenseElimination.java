package dev.farkas.solver.simplex;

import java.util.Arrays;

/** Finishes an elimination whose active matrix has filled in, with loops that vectorise. */
final class DenseElimination {
  private final Elimination result;
  private final Runnable checkpoint;
  private final int[] rowAt;
  private final int[] columnAt;
  private final double[][] matrix;

  /** The rows without a pivot are the first so many. */
  private int open;

  DenseElimination(Elimination result, Lines columns, Runnable checkpoint) {
    this.result = result;
    this.checkpoint = checkpoint;
    int size = result.sequence.length;
    int order = size - result.rank;
    rowAt = new int[order];
    columnAt = new int[order];
    matrix = new double[order][order];
    int[] placeOfRow = new int[size];
    long[] shortestFirst = new long[order];
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (result.rowIsOpen(k)) {
        placeOfRow[k] = open;
        rowAt[open++] = k;
      }
      if (result.columnIsOpen(k)) {
        shortestFirst[count++] = (long) columns.length(k) << 32 | k;
      }
    }
    Arrays.sort(shortestFirst);
    for (int k = 0; k < order; k++) {
      int c = (int) shortestFirst[k];
      columnAt[k] = c;
      for (int e = columns.start[c]; e < columns.end[c]; e++) {
        matrix[k][placeOfRow[columns.index[e]]] = columns.value[e];
      }
    }
  }

  void run() {
    for (int k = 0; k < matrix.length; k++) {
      int best = largest(matrix[k]);
      if (Math.abs(matrix[k][best]) >= Elimination.LEAST_PIVOT) {
        pivot(k, best);
      }
      checkpoint.run();
    }
  }

  private int largest(double[] column) {
    int best = 0;
    for (int i = 1; i < open; i++) {
      if (Math.abs(column[i]) > Math.abs(column[best])) {
        best = i;
      }
    }
    return best;
  }

  private void pivot(int k, int at) {
    double[] column = matrix[k];
    double pivot = column[at];
    int row = rowAt[at];
    result.addPivot(row, columnAt[k], pivot);
    open--;
    rowAt[at] = rowAt[open];
    column[at] = column[open];
    for (int i = 0; i < open; i++) {
      if (Math.abs(column[i]) > WorkVector.TINY) {
        column[i] /= pivot;
        result.lower.add(rowAt[i], row, column[i]);
      } else {
        column[i] = 0;
      }
    }
    for (int later = k + 1; later < matrix.length; later++) {
      double[] target = matrix[later];
      double factor = target[at];
      target[at] = target[open];
      if (Math.abs(factor) > WorkVector.TINY) {
        result.upper.add(row, columnAt[later], factor);
        subtract(target, factor, column, open);
        result.work += 4 + open / 8;
      }
    }
  }

  private static void subtract(double[] target, double factor, double[] source, int length) {
    for (int i = 0; i < length; i++) {
      target[i] -= factor * source[i];
    }
  }
}
