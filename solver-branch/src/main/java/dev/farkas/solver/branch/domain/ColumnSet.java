package dev.farkas.solver.branch.domain;

/** Some columns, listed in the order that they came. */
public final class ColumnSet {
  public final int[] columns;
  public int count;
  private final boolean[] listed;

  public ColumnSet(int size) {
    columns = new int[size];
    listed = new boolean[size];
  }

  public void add(int column) {
    if (!listed[column]) {
      listed[column] = true;
      columns[count++] = column;
    }
  }

  public boolean contains(int column) {
    return listed[column];
  }

  public void clear() {
    while (count > 0) {
      listed[columns[--count]] = false;
    }
  }
}
