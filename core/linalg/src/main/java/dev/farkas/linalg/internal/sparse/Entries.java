package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/** A growing list of (row, column, value). */
public final class Entries {
  public int[] row = new int[64];
  public int[] column = new int[64];
  public double[] value = new double[64];
  public int count;

  public void add(int i, int j, double x) {
    if (count == row.length) {
      grow();
    }
    row[count] = i;
    column[count] = j;
    value[count++] = x;
  }

  void copy(Entries other) {
    count = other.count;
    if (count > row.length) {
      grow();
    }
    System.arraycopy(other.row, 0, row, 0, count);
    System.arraycopy(other.column, 0, column, 0, count);
    System.arraycopy(other.value, 0, value, 0, count);
  }

  /** Renames rows and columns, and drops the entries whose new name is negative. */
  public void rename(int[] rowNames, int[] columnNames) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      row[kept] = rowNames[row[k]];
      column[kept] = columnNames[column[k]];
      value[kept] = value[k];
      kept += row[kept] >= 0 && column[kept] >= 0 ? 1 : 0;
    }
    count = kept;
  }

  private void grow() {
    row = Arrays.copyOf(row, 2 * count);
    column = Arrays.copyOf(column, 2 * count);
    value = Arrays.copyOf(value, 2 * count);
  }
}
