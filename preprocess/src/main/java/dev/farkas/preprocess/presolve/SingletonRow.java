package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;
import java.util.List;

/** A row of one entry becomes bounds. It takes over a reduced cost that leans on one of those. */
record SingletonRow(
    Entry entry, Ratio cost, List<Entry> column, boolean gaveLower, boolean gaveUpper)
    implements Undo {
  static boolean apply(Workspace work, Line row) {
    if (row.size() != 1) {
      return false;
    }
    Entry entry = row.entry(0);
    if (Math.max(entry.value.bits(), row.range.bits()) > Presolve.LONGEST_BITS) {
      return false;
    }
    Line column = entry.column;
    Range before = column.range;
    Range after = before.intersect(row.range.over(entry.value));
    if (after.isEmpty()) {
      return false;
    }
    work.remove(row);
    boolean gaveLower = after.isTighter(-1, before);
    boolean gaveUpper = after.isTighter(1, before);
    if (gaveLower || gaveUpper) {
      work.confine(column, after);
      work.history.add(
          new SingletonRow(entry, column.cost, column.snapshot(), gaveLower, gaveUpper));
    }
    return true;
  }

  @Override
  public void restoreRows(Values y) {
    Ratio reduced = y.reducedCost(entry.column, cost, column);
    if (reduced.signum() > 0 ? gaveLower : gaveUpper) {
      y.set(entry.row, reduced.over(entry.value));
    }
  }
}
