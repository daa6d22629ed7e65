package dev.farkas.solver.branch.presolve.rows;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Workspace;
import org.jspecify.annotations.Nullable;

/** Drops the sides of rows that the bounds imply. */
public final class RedundantSides {
  private RedundantSides() {}

  public static int apply(Workspace work) {
    int count = 0;
    for (int i = 0; i < work.rows(); i++) {
      LinearRow row = work.row(i);
      if (row != null) {
        boolean dropsLower = row.has(true) && isImplied(work, row, true);
        boolean dropsUpper = row.has(false) && isImplied(work, row, false);
        if (dropsLower || dropsUpper) {
          work.setRow(
              i,
              new LinearRow(
                  row.terms,
                  dropsLower ? null : row.end(true),
                  dropsUpper ? null : row.end(false)));
          count++;
        }
      }
    }
    return count;
  }

  private static boolean isImplied(Workspace work, LinearRow row, boolean isLower) {
    double rough = roughShortfall(work, row, isLower);
    if (rough > 1e-6 * (1 + Math.abs(row.side(isLower)) + row.terms.largest)) {
      return false;
    }
    Ratio shortfall = shortfall(work, row, isLower);
    return shortfall != null && shortfall.signum() <= 0;
  }

  /** Returns about by how much a side fails with each column at its worst end. */
  static double roughShortfall(Workspace work, LinearRow row, boolean isLower) {
    Terms terms = row.terms;
    double excess = -row.side(isLower);
    for (int k = 0; k < terms.size(); k++) {
      double a = terms.values[k];
      excess += a * (isLower == a > 0 ? work.lower : work.upper)[terms.columns[k]];
    }
    return isLower ? -excess : excess;
  }

  /** The same exactly, or null if it is infinite. */
  static @Nullable Ratio shortfall(Workspace work, LinearRow row, boolean isLower) {
    Terms terms = row.terms;
    Ratio excess = row.exactSide(isLower).negate();
    for (int k = 0; k < terms.size(); k++) {
      Ratio end = work.bound(terms.columns[k], isLower == terms.values[k] > 0);
      if (end == null) {
        return null;
      }
      excess = end.signum() == 0 ? excess : excess.plus(end.times(Ratio.of(terms.exact(k))));
    }
    return (isLower ? excess.negate() : excess).reduced();
  }
}
