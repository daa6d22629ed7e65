package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;

/** A row that the bounds alone keep within its sides goes. Its multiplier is 0: nothing to undo. */
final class RedundantSides {
  private RedundantSides() {}

  static boolean apply(Workspace work, Line row) {
    if (mayHold(row, -1) && mayHold(row, 1) && holds(row, -1) && holds(row, 1)) {
      work.remove(row);
      return true;
    }
    return false;
  }

  private static boolean mayHold(Line row, int direction) {
    double side = direction > 0 ? row.range.high : row.range.low;
    if (row.range.end(direction) == null) {
      return true;
    }
    double extreme = Activity.of(row, direction).approximation();
    return direction * extreme <= direction * side || Range.isNear(extreme, side);
  }

  private static boolean holds(Line row, int direction) {
    Ratio side = row.range.end(direction);
    if (side == null) {
      return true;
    }
    Ratio extreme = Activity.of(row, direction).exact();
    return extreme != null && direction * extreme.compare(side) <= 0;
  }
}
