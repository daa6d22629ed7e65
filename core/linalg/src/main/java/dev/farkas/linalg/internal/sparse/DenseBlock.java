package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/** What is left of a sparse elimination once it has filled in: its lines that are not empty. */
public final class DenseBlock {
  /** The names of its rows, and of its columns with the shortest first. */
  public final int[] rowAt;

  public final int[] columnAt;
  private final SparseLines columns;
  private final int[] placeOfRow;

  /** Takes an entry by its places in the block. */
  public interface Sink {
    void accept(int row, int column, double value);
  }

  DenseBlock(Elimination result, SparseLines rows, SparseLines columns) {
    this.columns = columns;
    placeOfRow = new int[result.pivot.length];
    int[] names = new int[placeOfRow.length];
    int count = 0;
    for (int i = 0; i < names.length; i++) {
      if (result.rowIsOpen(i) && rows.length(i) > 0) {
        placeOfRow[i] = count;
        names[count++] = i;
      }
    }
    rowAt = Arrays.copyOf(names, count);
    long[] shortestFirst = new long[result.rowOfColumn.length];
    count = 0;
    for (int c = 0; c < shortestFirst.length; c++) {
      if (result.columnIsOpen(c) && columns.length(c) > 0) {
        shortestFirst[count++] = (long) columns.length(c) << 32 | c;
      }
    }
    Arrays.sort(shortestFirst, 0, count);
    columnAt = new int[count];
    Arrays.setAll(columnAt, k -> (int) shortestFirst[k]);
  }

  /** Passes on each nonzero entry. */
  public void copyTo(Sink sink) {
    for (int k = 0; k < columnAt.length; k++) {
      for (int e = columns.start[columnAt[k]]; e < columns.end[columnAt[k]]; e++) {
        sink.accept(placeOfRow[columns.index[e]], k, columns.value[e]);
      }
    }
  }
}
