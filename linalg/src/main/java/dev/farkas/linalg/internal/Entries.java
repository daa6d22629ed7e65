package dev.farkas.linalg.internal;

import java.util.Arrays;

/** A growing list of (row, column, value) triples of ints. */
final class Entries {
  int[] rows = new int[16];
  int[] columns = new int[16];
  int[] values = new int[16];
  int size;

  void add(int row, int column, int value) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  /** Renames rows and columns, and drops the entries whose new name is negative. */
  void rename(int[] rowNames, int[] columnNames) {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      rows[kept] = rowNames[rows[k]];
      columns[kept] = columnNames[columns[k]];
      values[kept] = values[k];
      kept += rows[kept] >= 0 && columns[kept] >= 0 ? 1 : 0;
    }
    size = kept;
  }

  /** Groups the entries by row, or by column if transposed, in the order in which they came. */
  WordRows compress(int order, boolean transposed) {
    int[] major = transposed ? columns : rows;
    int[] minor = transposed ? rows : columns;
    int[] starts = new int[order + 1];
    for (int k = 0; k < size; k++) {
      starts[major[k] + 1]++;
    }
    for (int i = 0; i < order; i++) {
      starts[i + 1] += starts[i];
    }
    int[] next = starts.clone();
    WordRows result = new WordRows(starts, new int[size], new int[size]);
    for (int k = 0; k < size; k++) {
      int at = next[major[k]]++;
      result.indices[at] = minor[k];
      result.values[at] = values[k];
    }
    return result;
  }
}
