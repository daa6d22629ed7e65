package dev.farkas.linalg.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Gaussian elimination modulo a prime, for as long as the matrix is sparse. Any nonzero will do as
 * a pivot, so Markowitz's rule alone chooses, which takes singletons first.
 */
final class SparseElimination {
  /** How many of the shortest rows and columns compete for each pivot. */
  private static final int CANDIDATES = 6;

  private static final double DENSE_SHARE = 0.6;

  private final ModularLu lu;
  private final Prime prime;
  private final int[][] rowColumns;
  private final int[][] rowValues;
  private final int[] rowSizes;
  private final int[][] columnRows;
  private final int[] columnSizes;
  private final CountBuckets rowsByCount;
  private final CountBuckets columnsByCount;

  /** By column: the pivot row's value, and the last update that met the column. */
  private final int[] scattered;

  private final long[] met;
  private long update;
  private long nonzeros;
  private int pivotRow;
  private int pivotColumn;
  private long leastFill;

  SparseElimination(List<IntegerRow> rows, int columns, ModularLu lu) {
    this.lu = lu;
    prime = lu.prime;
    rowColumns = new int[rows.size()][];
    rowValues = new int[rows.size()][];
    rowSizes = new int[rows.size()];
    columnRows = new int[columns][4];
    columnSizes = new int[columns];
    scattered = new int[columns];
    met = new long[columns];
    rowsByCount = new CountBuckets(rows.size(), columns);
    columnsByCount = new CountBuckets(columns, rows.size());
    for (int i = rows.size() - 1; i >= 0; i--) {
      load(i, rows.get(i));
    }
    for (int j = columns - 1; j >= 0; j--) {
      columnsByCount.set(j, columnSizes[j]);
    }
  }

  private void load(int i, IntegerRow row) {
    rowColumns[i] = new int[row.indices().length + 1];
    rowValues[i] = new int[row.indices().length + 1];
    update++;
    for (int k = 0; k < row.indices().length; k++) {
      int j = row.indices()[k];
      if (j < 0 || j >= met.length || met[j] == update) {
        throw new IllegalArgumentException("row " + i + " has a bad or repeated column " + j);
      }
      met[j] = update;
      int value = prime.reduce(row.values()[k]);
      if (value != 0) {
        append(i, j, value);
      }
    }
    rowsByCount.set(i, rowSizes[i]);
  }

  /** Eliminates the sparse part, and returns what is left. */
  DenseElimination run(Runnable checkpoint) {
    while (nonzeros > 0) {
      choosePivot();
      double area = (double) rowsByCount.members() * columnsByCount.members();
      if (leastFill > 0 && nonzeros > DENSE_SHARE * area) {
        break;
      }
      if (leastFill > 0 || lu.rank() % 64 == 0) {
        checkpoint.run();
      }
      eliminate();
    }
    int[] rows = nonEmpty(rowSizes, rowsByCount.members());
    int[] columns = nonEmpty(columnSizes, columnsByCount.members());
    int[] positions = ModularLu.positions(columns, columnSizes.length);
    long[][] rest = new long[rows.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < rowSizes[rows[i]]; k++) {
        rest[i][positions[rowColumns[rows[i]][k]]] = rowValues[rows[i]][k];
      }
    }
    return new DenseElimination(rest, rows, columns, lu);
  }

  private static int[] nonEmpty(int[] sizes, int count) {
    int[] found = new int[count];
    for (int i = 0, k = 0; k < count; i++) {
      if (sizes[i] > 0) {
        found[k++] = i;
      }
    }
    return found;
  }

  private void choosePivot() {
    leastFill = Long.MAX_VALUE;
    int left = CANDIDATES;
    int longest = Math.max(rowsByCount.members(), columnsByCount.members());
    for (int count = 1; count <= longest && left > 0; count++) {
      long unbeatable = (count - 1L) * (count - 1L);
      for (int j = columnsByCount.first(count); j >= 0 && left > 0; j = columnsByCount.next(j)) {
        for (int k = 0; k < count; k++) {
          consider(columnRows[j][k], j);
        }
        left = leastFill <= unbeatable ? 0 : left - 1;
      }
      for (int i = rowsByCount.first(count); i >= 0 && left > 0; i = rowsByCount.next(i)) {
        for (int k = 0; k < count; k++) {
          consider(i, rowColumns[i][k]);
        }
        left = leastFill <= unbeatable ? 0 : left - 1;
      }
    }
  }

  private void consider(int i, int j) {
    long fill = (rowSizes[i] - 1L) * (columnSizes[j] - 1L);
    if (fill < leastFill) {
      leastFill = fill;
      pivotRow = i;
      pivotColumn = j;
    }
  }

  private void eliminate() {
    int inverse = prime.invert(take(pivotRow, pivotColumn));
    int step = lu.addPivot(pivotRow, pivotColumn, inverse);
    int[] columns = rowColumns[pivotRow];
    int size = rowSizes[pivotRow];
    for (int k = 0; k < size; k++) {
      scattered[columns[k]] = rowValues[pivotRow][k];
      lu.addUpper(step, columns[k], rowValues[pivotRow][k]);
      unlink(pivotRow, columns[k]);
    }
    for (int k = 0; k < columnSizes[pivotColumn]; k++) {
      int i = columnRows[pivotColumn][k];
      if (i != pivotRow) {
        int multiple = prime.multiply(take(i, pivotColumn), inverse);
        lu.addLower(i, step, multiple);
        if (size > 0) {
          subtractPivotRow(i, multiple);
        }
        rowsByCount.set(i, rowSizes[i]);
      }
    }
    for (int k = 0; k < size; k++) {
      scattered[columns[k]] = 0;
      columnsByCount.set(columns[k], columnSizes[columns[k]]);
    }
    rowSizes[pivotRow] = 0;
    columnSizes[pivotColumn] = 0;
    rowsByCount.set(pivotRow, 0);
    columnsByCount.set(pivotColumn, 0);
  }

  private void subtractPivotRow(int i, int multiple) {
    update++;
    int[] columns = rowColumns[i];
    int[] values = rowValues[i];
    for (int k = rowSizes[i] - 1; k >= 0; k--) {
      int j = columns[k];
      if (scattered[j] != 0) {
        met[j] = update;
        values[k] = prime.reduce(values[k] - (long) multiple * scattered[j]);
        if (values[k] == 0) {
          int last = --rowSizes[i];
          columns[k] = columns[last];
          values[k] = values[last];
          unlink(i, j);
        }
      }
    }
    for (int k = 0; k < rowSizes[pivotRow]; k++) {
      int j = rowColumns[pivotRow][k];
      if (met[j] != update) {
        append(i, j, prime.multiply(-multiple, scattered[j]));
      }
    }
  }

  private void append(int i, int j, int value) {
    if (rowSizes[i] == rowColumns[i].length) {
      rowColumns[i] = Arrays.copyOf(rowColumns[i], 2 * rowSizes[i]);
      rowValues[i] = Arrays.copyOf(rowValues[i], 2 * rowSizes[i]);
    }
    rowColumns[i][rowSizes[i]] = j;
    rowValues[i][rowSizes[i]++] = value;
    if (columnSizes[j] == columnRows[j].length) {
      columnRows[j] = Arrays.copyOf(columnRows[j], 2 * columnSizes[j]);
    }
    columnRows[j][columnSizes[j]++] = i;
    nonzeros++;
  }

  /** Removes an entry of the pivot column from its row, and returns its value. */
  private int take(int i, int j) {
    int at = find(rowColumns[i], rowSizes[i], j);
    int value = rowValues[i][at];
    int last = --rowSizes[i];
    rowColumns[i][at] = rowColumns[i][last];
    rowValues[i][at] = rowValues[i][last];
    nonzeros--;
    return value;
  }

  /** Removes an entry from its column. */
  private void unlink(int i, int j) {
    int at = find(columnRows[j], columnSizes[j], i);
    columnRows[j][at] = columnRows[j][--columnSizes[j]];
    nonzeros--;
  }

  private static int find(int[] list, int size, int item) {
    int at = size - 1;
    while (list[at] != item) {
      at--;
    }
    return at;
  }
}
