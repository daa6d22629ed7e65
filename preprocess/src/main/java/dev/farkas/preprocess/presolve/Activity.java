package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The greatest or least value that a row can take within its columns' bounds. It is kept up to date
 * in doubles, and exactly once a rule has asked for that.
 */
final class Activity {
  /** A sum that a term exceeds by this factor has lost too many digits to it. */
  private static final double CANCELLATION = 1000;

  private final Line row;
  private final int direction;

  /** The terms that have no extreme, and the sum of the others' extremes. */
  private int unbounded;

  private double approximation;
  private @Nullable Ratio exact;

  private Activity(Line row, int direction) {
    this.row = row;
    this.direction = direction;
    for (int k = 0; k < row.size(); k++) {
      include(row.entry(k), 1);
    }
  }

  /** Returns a row's greatest value for a positive direction, and else its least. */
  static Activity of(Line row, int direction) {
    if (direction > 0) {
      row.greatest = row.greatest == null ? new Activity(row, 1) : row.greatest;
      return row.greatest;
    }
    row.least = row.least == null ? new Activity(row, -1) : row.least;
    return row.least;
  }

  /** Notes that an entry's term has come, or for a negative sign that it has gone. */
  static void update(Entry entry, int sign) {
    Line row = entry.row;
    if (row.least != null && !row.least.include(entry, sign)) {
      row.least = null;
    }
    if (row.greatest != null && !row.greatest.include(entry, sign)) {
      row.greatest = null;
    }
  }

  /** Tells whether the sum in doubles has kept its accuracy. */
  private boolean include(Entry entry, int sign) {
    Ratio bound = bound(entry);
    if (bound == null) {
      unbounded += sign;
      return true;
    }
    if (exact != null) {
      Ratio term = entry.value.times(bound);
      exact = sign > 0 ? exact.plus(term) : exact.minus(term);
    }
    double term = approximateTerm(entry);
    approximation += sign * term;
    return Math.abs(term) < CANCELLATION * (1 + Math.abs(approximation));
  }

  private @Nullable Ratio bound(Entry entry) {
    return entry.column.range.end(direction * entry.sign);
  }

  private double approximateTerm(Entry entry) {
    Range bounds = entry.column.range;
    return entry.approximation * (direction * entry.sign > 0 ? bounds.high : bounds.low);
  }

  double approximation() {
    return unbounded > 0 ? direction * Double.POSITIVE_INFINITY : approximation;
  }

  /** Returns the value, or null if it is infinite. */
  @Nullable Ratio exact() {
    return unbounded > 0 ? null : exactWhereBounded();
  }

  private Ratio exactWhereBounded() {
    if (exact == null) {
      exact = Ratio.ZERO;
      for (int k = 0; k < row.size(); k++) {
        Ratio bound = bound(row.entry(k));
        exact = bound == null ? exact : exact.plus(row.entry(k).value.times(bound));
      }
    }
    return exact;
  }

  /**
   * Tells whether a column has no bound in a direction, or one of its rows keeps it within that.
   */
  static boolean isImplied(Line column, int direction) {
    Ratio bound = column.range.end(direction);
    if (bound == null) {
      return true;
    }
    for (int k = 0; k < column.size(); k++) {
      Entry entry = column.entry(k);
      int towards = direction * entry.sign;
      Ratio side = entry.row.range.end(towards);
      if (side != null && of(entry.row, -towards).reaches(side, entry, bound)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the row meets its opposite side once one column is at its opposite bound. */
  private boolean reaches(Ratio side, Entry entry, Ratio opposite) {
    Ratio own = bound(entry);
    if (unbounded > (own == null ? 1 : 0)) {
      return false;
    }
    double sum =
        approximation
            - (own == null ? 0 : approximateTerm(entry))
            + entry.approximation * opposite.approximate();
    double limit = direction > 0 ? row.range.low : row.range.high;
    if (direction * (sum - limit) > 0 && !Range.isNear(sum, limit)) {
      return false;
    }
    Ratio move = own == null ? opposite : opposite.minus(own);
    return direction * exactWhereBounded().plus(entry.value.times(move)).compare(side) <= 0;
  }
}
