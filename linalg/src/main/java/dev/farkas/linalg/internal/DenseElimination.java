package dev.farkas.linalg.internal;

/**
 * Ends a modular factorisation on full rows, with delayed reductions and a loop that vectorises.
 */
final class DenseElimination {
  private final long[][] matrix;
  private final int[] rows;
  private final int[] columns;
  private final ModularLu lu;

  /** Takes the residues, and the names of their rows and columns. */
  DenseElimination(long[][] matrix, int[] rows, int[] columns, ModularLu lu) {
    this.matrix = matrix;
    this.rows = rows;
    this.columns = columns;
    this.lu = lu;
  }

  void run(Runnable checkpoint) {
    int firstStep = lu.rank();
    long[][] pivots = new long[Math.min(rows.length, columns.length)][];
    int found = 0;
    for (int i = 0; i < rows.length && found < columns.length; i++) {
      checkpoint.run();
      long[] row = matrix[i];
      for (int k = 0; k < found; k++) {
        int multiple = lu.prime.multiply(lu.prime.reduce(row[k]), lu.inverse(firstStep + k));
        if (multiple != 0) {
          lu.addLower(rows[i], firstStep + k, multiple);
          subtract(row, multiple, pivots[k], k + 1);
        }
        if ((k + 1) % Prime.PRODUCTS_PER_SUM == 0) {
          reduce(row, k + 1);
        }
      }
      reduce(row, found);
      if (movePivotTo(found, row)) {
        int step = lu.addPivot(rows[i], columns[found], lu.prime.invert((int) row[found]));
        pivots[found++] = row;
        for (int j = found; j < row.length; j++) {
          if (row[j] != 0) {
            lu.addUpper(step, columns[j], (int) row[j]);
          }
        }
      }
    }
  }

  private static void subtract(long[] row, long multiple, long[] pivotRow, int from) {
    for (int j = from; j < row.length; j++) {
      row[j] -= multiple * pivotRow[j];
    }
  }

  private void reduce(long[] row, int from) {
    for (int j = from; j < row.length; j++) {
      row[j] = lu.prime.reduce(row[j]);
    }
  }

  /** Exchanges columns so that the row's next nonzero, if any, stands at this place. */
  private boolean movePivotTo(int place, long[] row) {
    int j = place;
    while (j < row.length && row[j] == 0) {
      j++;
    }
    if (j > place && j < row.length) {
      for (long[] other : matrix) {
        long value = other[j];
        other[j] = other[place];
        other[place] = value;
      }
      int name = columns[j];
      columns[j] = columns[place];
      columns[place] = name;
    }
    return j < row.length;
  }
}
