package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.linalg.internal.number.ScaleFreeHash;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.util.HashMap;
import java.util.Map;

/** Merges a column with one that is a whole multiple of it, in the rows and in the cost. */
public final class ParallelColumns {
  private ParallelColumns() {}

  public static int apply(Workspace work) {
    SparseMatrix columns = work.byColumn();
    Map<Long, Integer> waiting = new HashMap<>();
    ColumnSums sums = new ColumnSums(work);
    for (int j = 0; j < columns.lines(); j++) {
      if (columns.length(j) > 0) {
        long hash = hash(work, columns, j);
        Integer other = waiting.put(hash, j);
        if (other != null
            && (merges(work, columns, other, j, sums) || merges(work, columns, j, other, sums))) {
          waiting.remove(hash);
        }
      }
    }
    return sums.finish(false);
  }

  private static long hash(Workspace work, SparseMatrix columns, int column) {
    ScaleFreeHash hash = new ScaleFreeHash();
    hash.add(work.integer[column] ? -2 : -3, work.cost.get(column).doubleValue());
    for (int e = columns.start[column]; e < columns.start[column + 1]; e++) {
      hash.add(columns.index[e], columns.value[e]);
    }
    return hash.value();
  }

  private static boolean merges(
      Workspace work, SparseMatrix columns, int first, int second, ColumnSums sums) {
    double factor = columns.value[columns.start[second]] / columns.value[columns.start[first]];
    if (work.integer[first] != work.integer[second]
        || columns.length(first) != columns.length(second)
        || !(Math.abs(factor) < OutwardRounding.EXACT && factor == (long) factor)
        || (work.integer[first] && leavesGaps(work, first, factor))
        || !work.cost
            .get(first)
            .multiply(OutwardRounding.whole(factor))
            .equals(work.cost.get(second))) {
      return false;
    }
    for (int p = columns.start[first], q = columns.start[second];
        p < columns.start[first + 1];
        p++, q++) {
      if (columns.index[p] != columns.index[q]
          || columns.value[p] * factor != columns.value[q]
          || !(Math.abs(columns.value[q]) < OutwardRounding.EXACT)) {
        return false;
      }
    }
    sums.add(first, second, OutwardRounding.whole(factor));
    return true;
  }

  /** Tells whether an integer column is too narrow to fill the steps of another. */
  private static boolean leavesGaps(Workspace work, int column, double step) {
    Ratio least = work.bound(column, true);
    Ratio most = work.bound(column, false);
    return least != null
        && most != null
        && most.minus(least).isLess(OutwardRounding.exact(Math.abs(step) - 1));
  }
}
