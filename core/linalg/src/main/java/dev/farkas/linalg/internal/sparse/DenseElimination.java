package dev.farkas.linalg.internal.sparse;

/**
 * Finishes an elimination whose active matrix has filled in, with loops that vectorise. On a full
 * matrix of order 1,000 it is seven times as fast as the sparse one.
 */
final class DenseElimination {
  private final Elimination result;
  private final Runnable checkpoint;
  private final int[] rowAt;
  private final int[] columnAt;
  private final double[][] matrix;

  /** The rows without a pivot are the first so many. */
  private int open;

  DenseElimination(Elimination result, DenseBlock block, Runnable checkpoint) {
    this.result = result;
    this.checkpoint = checkpoint;
    rowAt = block.rowAt;
    columnAt = block.columnAt;
    open = rowAt.length;
    matrix = new double[columnAt.length][open];
    block.copyTo((i, k, value) -> matrix[k][i] = value);
  }

  void run() {
    int k = 0;
    do {
      for (int end = matrix.length; k < end && open > 0; checkpoint.run()) {
        int best = largest(matrix[k]);
        if (Math.abs(matrix[k][best]) >= result.leastPivot) {
          pivot(k++, best);
        } else {
          swapColumns(k, --end);
        }
      }
    } while (result.lowerTolerance());
  }

  private void swapColumns(int k, int other) {
    double[] column = matrix[k];
    matrix[k] = matrix[other];
    matrix[other] = column;
    int name = columnAt[k];
    columnAt[k] = columnAt[other];
    columnAt[other] = name;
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
