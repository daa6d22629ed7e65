package dev.farkas.linalg.internal.sparse;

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
    rowAt = Indices.where(result.pivot.length, i -> result.rowIsOpen(i) && rows.length(i) > 0);
    placeOfRow = Indices.positions(rowAt, result.pivot.length);
    int[] open =
        Indices.where(
            result.rowOfColumn.length, c -> result.columnIsOpen(c) && columns.length(c) > 0);
    columnAt = Ranking.ascending(open, columns::length);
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
