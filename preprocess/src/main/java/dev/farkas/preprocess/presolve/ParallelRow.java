package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;

/**
 * A row that is a multiple of another gives it its sides, and goes. It takes over a multiplier that
 * leans on one of those.
 */
record ParallelRow(Line kept, Line gone, Ratio factor, boolean gaveLower, boolean gaveUpper)
    implements Undo {
  static void apply(Workspace work, Line kept, Line gone, Ratio factor) {
    Range before = kept.range;
    Range after = before.intersect(gone.range.over(factor));
    if (after.isEmpty()) {
      return;
    }
    work.remove(gone);
    boolean gaveLower = after.isTighter(-1, before);
    boolean gaveUpper = after.isTighter(1, before);
    if (gaveLower || gaveUpper) {
      work.confine(kept, after);
      work.history.add(new ParallelRow(kept, gone, factor, gaveLower, gaveUpper));
    }
  }

  @Override
  public void restoreRows(Values y) {
    Ratio multiplier = y.get(kept);
    if (multiplier.signum() > 0 ? gaveLower : gaveUpper) {
      y.set(gone, multiplier.over(factor));
      y.set(kept, Ratio.ZERO);
    }
  }
}
