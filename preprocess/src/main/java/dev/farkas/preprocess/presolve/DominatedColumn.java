package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;

/**
 * Bounds on the multipliers decide the sign of a column's reduced cost, which fixes it. A
 * multiplier is bounded by a side that its row lacks, and by a column of one entry that lacks a
 * bound. Any multipliers of the smaller program keep those bounds, so there is nothing to undo for
 * them.
 */
final class DominatedColumn {
  private final Workspace work;

  /** By row, the bounds of its multiplier. */
  private final Range[] multipliers;

  private DominatedColumn(Workspace work) {
    this.work = work;
    multipliers = new Range[work.rows.size()];
    for (Line row : work.rows) {
      multipliers[row.index] =
          new Range(
              row.range.upper == null ? Ratio.ZERO : null,
              row.range.lower == null ? Ratio.ZERO : null);
    }
  }

  static void reduce(Workspace work, Runnable checkpoint) {
    DominatedColumn rule = new DominatedColumn(work);
    for (Line column : work.columns) {
      if (column.size() == 1 && !column.quadratic) {
        rule.boundBy(column.entry(0));
      }
    }
    for (Line column : work.columns) {
      if (column.index % 256 == 0) {
        checkpoint.run();
      }
      if (!column.removed && !column.quadratic && !rule.fixes(column, -1)) {
        rule.fixes(column, 1);
      }
    }
  }

  private void boundBy(Entry entry) {
    Line column = entry.column;
    boolean rises = column.range.upper == null;
    boolean falls = column.range.lower == null;
    if ((rises || falls)
        && Math.max(entry.value.bits(), column.cost.bits()) <= Presolve.LONGEST_BITS) {
      Range known = multipliers[entry.row.index];
      Range priced = new Range(falls ? column.cost : null, rises ? column.cost : null);
      multipliers[entry.row.index] = known.intersect(priced.over(entry.value));
    }
  }

  /** The sign must be strict, so a column that gives a bound in use is never fixed. */
  private boolean fixes(Line column, int direction) {
    Ratio bound = column.range.end(direction);
    if (bound == null || !seemsDominated(column, direction)) {
      return false;
    }
    Ratio reducedCost = column.cost;
    for (int k = 0; k < column.size(); k++) {
      Entry entry = column.entry(k);
      Range range = multipliers[entry.row.index];
      Ratio worst = range.end(-direction * entry.sign);
      if (worst == null || range.isEmpty()) {
        return false;
      }
      reducedCost = reducedCost.minus(entry.value.times(worst));
    }
    if (direction * reducedCost.signum() >= 0) {
      return false;
    }
    FixedColumn.fix(work, column, bound);
    return true;
  }

  private boolean seemsDominated(Line column, int direction) {
    double priced = 0;
    for (int k = 0; k < column.size() && !Double.isInfinite(priced); k++) {
      Entry entry = column.entry(k);
      Range range = multipliers[entry.row.index];
      priced +=
          entry.approximation * (direction * entry.approximation < 0 ? range.high : range.low);
    }
    return !Double.isInfinite(priced) && direction * (column.cost.approximate() - priced) < 0;
  }
}
