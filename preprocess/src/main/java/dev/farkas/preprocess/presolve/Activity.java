package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;
import org.jspecify.annotations.Nullable;

/** The values that a row can take within its columns' bounds: guessed in doubles, or exactly. */
final class Activity {
  private double least;
  private double greatest;
  private int unboundedBelow;
  private int unboundedAbove;

  private Activity(Line row) {
    for (Entry entry : row.entries) {
      double low = extreme(entry, -1);
      double high = extreme(entry, 1);
      if (Double.isInfinite(low)) {
        unboundedBelow++;
      } else {
        least += low;
      }
      if (Double.isInfinite(high)) {
        unboundedAbove++;
      } else {
        greatest += high;
      }
    }
  }

  static Activity of(Line row) {
    if (row.activity == null) {
      row.activity = new Activity(row);
    }
    return row.activity;
  }

  /** Guesses the row's extreme in a direction, perhaps leaving out one entry. */
  double guess(int direction, @Nullable Entry omitted) {
    double own = omitted == null ? 0 : extreme(omitted, direction);
    int unbounded = direction > 0 ? unboundedAbove : unboundedBelow;
    if (unbounded > (Double.isInfinite(own) ? 1 : 0)) {
      return direction * Double.POSITIVE_INFINITY;
    }
    return (direction > 0 ? greatest : least) - (Double.isInfinite(own) ? 0 : own);
  }

  /** Returns the row's extreme in a direction, perhaps leaving out one entry; null if infinite. */
  static @Nullable Ratio exact(Line row, int direction, @Nullable Entry omitted) {
    Ratio sum = Ratio.ZERO;
    for (Entry entry : row.entries) {
      if (!entry.equals(omitted)) {
        Ratio bound = entry.column.range.end(direction * entry.value.signum());
        if (bound == null) {
          return null;
        }
        sum = sum.plus(entry.value.times(bound));
      }
    }
    return sum;
  }

  /** Tells whether the row keeps this entry's column within its bound in a direction. */
  static boolean impliesBound(Entry entry, int direction) {
    int towards = direction * entry.value.signum();
    Line row = entry.row;
    Ratio side = row.range.end(towards);
    Ratio bound = entry.column.range.end(direction);
    if (side == null || bound == null) {
      return bound == null;
    }
    double atBound = of(row).guess(-towards, entry) + extreme(entry, towards);
    double limit = towards > 0 ? row.range.high : row.range.low;
    if (towards * (atBound - limit) < 0 && !Range.isNear(atBound, limit)) {
      return false;
    }
    Ratio others = exact(row, -towards, entry);
    return others != null && towards * others.plus(entry.value.times(bound)).compare(side) >= 0;
  }

  private static double extreme(Entry entry, int direction) {
    Range bounds = entry.column.range;
    return entry.approximation * (direction * entry.approximation > 0 ? bounds.high : bounds.low);
  }
}
