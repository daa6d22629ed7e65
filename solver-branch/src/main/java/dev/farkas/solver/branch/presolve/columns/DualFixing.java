package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.presolve.model.Undo;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Moves a column as far as it goes in a direction that neither a row nor the cost resists. The
 * proof never claims that value: each row is only relaxed by the bound.
 */
public final class DualFixing {
  private DualFixing() {}

  public static int apply(Workspace work) {
    SparseMatrix columns = work.byColumn();
    BitSet gone = new BitSet();
    List<Undo> fixings = new ArrayList<>();
    for (int j = 0; j < work.columns(); j++) {
      int sign = work.cost.get(j).signum();
      boolean falls = !work.removed.get(j) && sign >= 0 && !isLocked(work, j, false);
      boolean rises = !work.removed.get(j) && sign <= 0 && !isLocked(work, j, true);
      Ratio end = falls ? work.bound(j, true) : null;
      end = end == null && rises ? work.bound(j, false) : end;
      if (end != null) {
        fixings.add(Undo.fixing(j, end));
        gone.set(j);
      } else if ((falls || rises) && sign == 0) {
        // It can go far enough to satisfy all its rows, whatever the other such columns are.
        List<LinearRow> rows = new ArrayList<>();
        for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
          rows.add(work.liveRow(columns.index[e]));
        }
        if (rows.stream().noneMatch(row -> Workspace.meets(row.terms, gone))) {
          work.history.add(FreeValue.of(work, j, rows));
          gone.set(j);
        }
      }
    }
    work.history.addAll(fixings);
    work.project(gone);
    return gone.cardinality();
  }

  private static boolean isLocked(Workspace work, int column, boolean up) {
    SparseMatrix columns = work.byColumn();
    for (int e = columns.start[column]; e < columns.start[column + 1]; e++) {
      if (work.liveRow(columns.index[e]).has(up != columns.value[e] > 0)) {
        return true;
      }
    }
    return false;
  }
}
