package dev.farkas.solver.branch.presolve.model;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Sorts rows into blocks that share no column. */
public final class Blocks {
  /** The indices of some rows, and their columns in ascending order. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Block(int[] rows, int[] columns) {}

  private Blocks() {}

  /** Returns the blocks of the rows whose indices pass a test. */
  public static List<Block> of(Workspace work, IntPredicate takes) {
    SparseMatrix byColumn = work.byColumn();
    BitSet open = new BitSet();
    for (int i = 0; i < work.rows(); i++) {
      open.set(i, work.row(i) != null && takes.test(i));
    }
    BitSet seen = new BitSet();
    int[] rows = new int[work.rows()];
    int[] columns = new int[work.columns()];
    List<Block> blocks = new ArrayList<>();
    for (int first = open.nextSetBit(0); first >= 0; first = open.nextSetBit(first)) {
      int height = 0;
      int width = 0;
      rows[height++] = first;
      open.clear(first);
      for (int r = 0; r < height; r++) {
        for (int j : work.liveRow(rows[r]).terms.columns) {
          for (int e = byColumn.start[j]; !seen.get(j) && e < byColumn.start[j + 1]; e++) {
            if (open.get(byColumn.index[e])) {
              open.clear(byColumn.index[e]);
              rows[height++] = byColumn.index[e];
            }
          }
          if (!seen.get(j)) {
            seen.set(j);
            columns[width++] = j;
          }
        }
      }
      Arrays.sort(rows, 0, height);
      Arrays.sort(columns, 0, width);
      blocks.add(new Block(Arrays.copyOf(rows, height), Arrays.copyOf(columns, width)));
    }
    return blocks;
  }
}
