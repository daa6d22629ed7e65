package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.presolve.model.Undo;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.util.BitSet;

/** Removes the columns whose bounds meet. */
public final class FixedColumns {
  private FixedColumns() {}

  public static int apply(Workspace work) {
    SettledIndicators.apply(work);
    BitSet fixed = new BitSet();
    for (int j = 0; j < work.columns(); j++) {
      Ratio least = work.bound(j, true);
      Ratio most = work.bound(j, false);
      if (!work.removed.get(j) && least != null && most != null && least.compare(most) == 0) {
        fixed.set(j);
        work.history.add(Undo.fixing(j, least));
      }
    }
    work.project(fixed);
    return fixed.cardinality();
  }
}
