package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.presolve.model.Workspace;

/** About how far each term of a row can go, with the others within their bounds. */
final class ImpliedRange {
  private final Workspace work;
  private final LinearRow row;

  /** For the least and the greatest activity: its finite part, and how many terms are infinite. */
  private final double[] finite = new double[2];

  private final int[] infinite = new int[2];

  ImpliedRange(Workspace work, LinearRow row) {
    this.work = work;
    this.row = row;
    for (int k = 0; k < row.terms.size(); k++) {
      for (int way = 0; way < 2; way++) {
        double term = term(k, way);
        finite[way] += Double.isInfinite(term) ? 0 : term;
        infinite[way] += Double.isInfinite(term) ? 1 : 0;
      }
    }
  }

  /** Returns the least value of a term for the way 0, and the greatest for 1. */
  private double term(int place, int way) {
    double a = row.terms.values[place];
    return a * ((way == 0) == a > 0 ? work.lower : work.upper)[row.terms.columns[place]];
  }

  /** Tells whether the row seems to imply both bounds of the column at a place. */
  boolean isFree(int place) {
    return isImplied(place, 0) && isImplied(place, 1);
  }

  private boolean isImplied(int place, int way) {
    double own = term(place, way);
    double opposite = term(place, 1 - way);
    if (Double.isInfinite(own)) {
      return true;
    }
    if (infinite[1 - way] > (Double.isInfinite(opposite) ? 1 : 0)) {
      return false;
    }
    double others = finite[1 - way] - (Double.isInfinite(opposite) ? 0 : opposite);
    double reach = row.side(way == 0) - others;
    return (way == 0 ? reach - own : own - reach) >= -1e-12 * Math.abs(own);
  }
}
