package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;

/**
 * A column is a multiple of another. If its cost is too, the two act as one, which undoing splits
 * again. Otherwise trading one for the other pays, and the one that a bound stops is fixed there.
 */
record ParallelColumn(Line kept, Range keptBounds, Line gone, Range goneBounds, Ratio factor)
    implements Undo {
  static void apply(Workspace work, Line first, Line second, Ratio factor) {
    int dearer = second.cost.compare(first.cost.times(factor));
    if (dearer == 0) {
      work.history.add(new ParallelColumn(first, first.range, second, second.range, factor));
      work.remove(second);
      work.confine(first, first.range.minus(second.range.times(factor.negate())));
    } else if (!fixesAgainst(work, second, -dearer, first, dearer * factor.signum())) {
      fixesAgainst(work, first, dearer * factor.signum(), second, -dearer);
    }
  }

  /** Fixes a column in a direction, if its rival can make up for that without end. */
  private static boolean fixesAgainst(
      Workspace work, Line column, int direction, Line rival, int rivalDirection) {
    Ratio bound = column.range.end(direction);
    if (bound == null) {
      return false;
    }
    if (rival.range.end(rivalDirection) != null) {
      if (!Activity.isImplied(rival, rivalDirection)) {
        return false;
      }
      work.confine(rival, rival.range.without(rivalDirection));
    }
    FixedColumn.fix(work, column, bound);
    return true;
  }

  @Override
  public void restoreColumns(Values x) {
    Ratio sum = x.get(kept);
    Range allowed = Range.exactly(sum).minus(keptBounds.times(x.unit)).over(factor);
    Ratio share = goneBounds.times(x.unit).intersect(allowed).corner().reduced();
    x.set(gone, share);
    x.set(kept, sum.minus(share.times(factor)).reduced());
  }
}
