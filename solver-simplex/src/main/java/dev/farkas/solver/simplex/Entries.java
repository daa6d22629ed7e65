package dev.farkas.solver.simplex;

import java.util.Arrays;

/** A growing list of (row, column, value). */
final class Entries {
  int[] row = new int[64];
  int[] column = new int[64];
  double[] value = new double[64];
  int count;

  void add(int i, int j, double x) {
    if (count == row.length) {
      grow();
    }
    row[count] = i;
    column[count] = j;
    value[count++] = x;
  }

  private void grow() {
    row = Arrays.copyOf(row, 2 * count);
    column = Arrays.copyOf(column, 2 * count);
    value = Arrays.copyOf(value, 2 * count);
  }
}
