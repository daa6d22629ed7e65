package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Tightens each column by what the others leave of a side of a row. It works in doubles, and allows
 * for their errors as {@link SafeBound} does.
 */
final class RowScan {
  /** A new bound is of no use beyond this size. */
  private static final double LARGEST_BOUND = 1e12;

  /** A wide range must lose this share, or a cycle of rows could shave it for ever. */
  private static final double LEAST_GAIN = 0.05;

  private static final double NARROW = 20;

  private final Domain domain;

  /** Whether a continuous column gets a bound that does not fix it. */
  boolean narrowsContinuous = true;

  /** Of the last side: its slack without the infinite bounds, and its widest term. */
  double slack;

  double widest;

  RowScan(Domain domain) {
    this.domain = domain;
  }

  /** Puts the new bounds on the trail, or returns a conflict. */
  @Nullable Conflict visit(Reason.Side side) {
    double sign = side.isLower() ? 1 : -1;
    Terms terms = side.row().terms;
    double sum = -sign * side.row().side(side.isLower());
    double size = Math.abs(sum);
    boolean whole = OutwardRounding.isWhole(sum);
    double most = 0;
    int unbounded = -1;
    int infinite = 0;
    for (int k = 0; k < terms.columns.length; k++) {
      int j = terms.columns[k];
      double a = sign * terms.values[k];
      double end = a > 0 ? domain.upper[j] : domain.lower[j];
      double width = Math.abs(a) * (domain.upper[j] - domain.lower[j]);
      most = width > most ? width : most;
      if (Math.abs(end) == Double.POSITIVE_INFINITY) {
        unbounded = k;
        infinite++;
      } else {
        sum += a * end;
        size += Math.abs(a * end);
        whole &= end == (long) end;
      }
    }
    slack = sum;
    widest = most;
    boolean exact = whole && size < OutwardRounding.EXACT;
    sum += exact ? 0 : (terms.size() + SafeBound.OTHER_OPERATIONS) * SafeBound.ULP * size;
    if (infinite == 1) {
      tighten(side, unbounded, sum, exact);
    } else if (infinite == 0 && sum < 0) {
      return new Conflict(side, null);
    } else if (infinite == 0 && most > sum) {
      for (int k = 0; k < terms.columns.length; k++) {
        int j = terms.columns[k];
        if (Math.abs(terms.values[k]) * (domain.upper[j] - domain.lower[j]) > sum) {
          tighten(side, k, sum, exact);
        }
      }
    }
    return domain.crossing();
  }

  /**
   * Limits how far the column at a place can be from its best end, or from 0 if that is infinite.
   */
  private void tighten(Reason.Side side, int place, double room, boolean exact) {
    Terms terms = side.row().terms;
    int j = terms.columns[place];
    double size = Math.abs(terms.values[place]);
    boolean raises = side.isLower() == terms.values[place] > 0;
    // From here on the column is turned so that it gets an upper bound.
    double from = raises ? -domain.upper[j] : domain.lower[j];
    double old = raises ? -domain.lower[j] : domain.upper[j];
    double start = Double.isInfinite(from) ? 0 : from;
    double steps = room / size;
    double most = start + steps;
    if (!exact
        || size >= OutwardRounding.EXACT
        || (double) ((long) steps) * size != room
        || start != (long) start) {
      most += (Math.abs(start) + Math.abs(steps)) * SafeBound.OTHER_OPERATIONS * SafeBound.ULP;
      most = domain.integer[j] ? Math.floor(most) : shortAbove(most);
    }
    double range = old - from;
    double gain =
        domain.integer[j] && range <= NARROW
            ? 0
            : LEAST_GAIN * (Double.isFinite(range) ? range : Math.max(1, Math.abs(most)));
    if (most < old - gain
        && Math.abs(most) < LARGEST_BOUND
        && (domain.integer[j] || most <= from || (narrowsContinuous && !(range < 1e-3)))) {
      domain.apply(new Bound(j, raises, raises ? -most : most, side));
    }
  }

  /** Rounds up to a number of few bits, which keeps later sums short. */
  private static double shortAbove(double value) {
    double unit = Math.scalb(1.0, Math.min(0, Math.max(-20, Math.getExponent(value) - 16)));
    return Math.ceil(value / unit) * unit;
  }
}
