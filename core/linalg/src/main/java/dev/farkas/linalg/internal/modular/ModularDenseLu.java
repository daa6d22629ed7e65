package dev.farkas.linalg.internal.modular;

import dev.farkas.linalg.internal.sparse.DenseBlock;
import dev.farkas.linalg.internal.sparse.Elimination;

/**
 * Ends a modular factorisation on full rows, with delayed reductions and a loop that vectorises. On
 * a full matrix of order 1,000 it is ten times as fast as the sparse one.
 */
public final class ModularDenseLu {
  private final long[][] matrix;
  private final int[] rows;
  private final int[] columns;
  private final Prime prime;
  private final Elimination result;

  public ModularDenseLu(Elimination result, DenseBlock block, Prime prime) {
    this.result = result;
    this.prime = prime;
    rows = block.rowAt;
    columns = block.columnAt;
    matrix = new long[rows.length][columns.length];
    block.copyTo((i, k, value) -> matrix[i][k] = (long) value);
  }

  public void run(Runnable checkpoint) {
    int firstStep = result.rank;
    long[][] pivots = new long[Math.min(rows.length, columns.length)][];
    int[] inverses = new int[pivots.length];
    int found = 0;
    for (int i = 0; i < rows.length && found < columns.length; i++) {
      checkpoint.run();
      long[] row = matrix[i];
      for (int k = 0; k < found; k++) {
        int multiple = prime.multiply(prime.reduce(row[k]), inverses[k]);
        if (multiple != 0) {
          result.lower.add(rows[i], result.sequence[firstStep + k], multiple);
          subtract(row, multiple, pivots[k], k + 1);
        }
        if ((k + 1) % Prime.PRODUCTS_PER_SUM == 0) {
          reduce(row, k + 1);
        }
      }
      reduce(row, found);
      if (movePivotTo(found, row)) {
        result.addPivot(rows[i], columns[found], (int) row[found]);
        inverses[found] = prime.invert((int) row[found]);
        pivots[found++] = row;
        for (int j = found; j < row.length; j++) {
          if (row[j] != 0) {
            result.upper.add(rows[i], columns[j], (int) row[j]);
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
      row[j] = prime.reduce(row[j]);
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
