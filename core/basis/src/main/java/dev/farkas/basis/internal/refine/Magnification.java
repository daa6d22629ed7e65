package dev.farkas.basis.internal.refine;

import dev.farkas.basis.internal.exact.Residuals;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.linalg.internal.number.ExtendedRangeVector;
import java.util.Arrays;

/**
 * The powers of two by which residuals are magnified for a search in doubles.
 *
 * @param primal the exponent for bounds
 * @param dual the exponent for costs
 */
record Magnification(long primal, long dual) {
  private static final long NONE = Long.MIN_VALUE;

  /** Returns the magnification that makes a program's typical bound and cost moderate numbers. */
  static Magnification initial(Residuals origin, int[] exponent) {
    long[] forced = new long[exponent.length];
    long[] allowed = new long[2 * exponent.length];
    long[] costs = new long[exponent.length];
    int forcedCount = 0;
    int allowedCount = 0;
    int costCount = 0;
    for (int j = 0; j < exponent.length; j++) {
      for (int side = -1; side <= 1; side += 2) {
        ExtendedRangeVector bound = side < 0 ? origin.toLower : origin.toUpper;
        if (bound.isSized(j)) {
          long size = (long) bound.exponent(j) - exponent[j];
          allowed[allowedCount++] = size;
          if (bound.signum(j) != side) {
            forced[forcedCount++] = size;
          }
        }
      }
      if (origin.reducedCost.isSized(j)) {
        costs[costCount++] = (long) origin.reducedCost.exponent(j) + exponent[j];
      }
    }
    // A bound that excludes zero says more about the solution than one that may be a large guess.
    long bound = forcedCount > 0 ? median(forced, forcedCount) : median(allowed, allowedCount);
    return new Magnification(Math.max(0, Math.min(10, bound)) - bound, -median(costs, costCount));
  }

  private static long median(long[] values, int count) {
    Arrays.sort(values, 0, count);
    return count == 0 ? 0 : values[count / 2];
  }

  /**
   * Returns the magnification that makes the worst faults of a basis about 1; a sound side keeps
   * its own.
   */
  Magnification onFaults(Residuals residuals, BasisStatus[] basis, int[] exponent) {
    long worstBound = NONE;
    long worstCost = NONE;
    for (int j = 0; j < basis.length; j++) {
      int below = residuals.toLower.signum(j);
      int above = residuals.toUpper.signum(j);
      if (below > 0 || (below < 0 && basis[j] == BasisStatus.AT_LOWER)) {
        worstBound = Math.max(worstBound, (long) residuals.toLower.exponent(j) - exponent[j]);
      }
      if (above < 0 || (above > 0 && basis[j] == BasisStatus.AT_UPPER)) {
        worstBound = Math.max(worstBound, (long) residuals.toUpper.exponent(j) - exponent[j]);
      }
      if (isDualInfeasible(residuals, j, basis[j])) {
        worstCost = Math.max(worstCost, (long) residuals.reducedCost.exponent(j) + exponent[j]);
      }
    }
    return new Magnification(
        worstBound == NONE ? primal : -worstBound, worstCost == NONE ? dual : -worstCost);
  }

  private static boolean isDualInfeasible(Residuals residuals, int j, BasisStatus status) {
    int sign = residuals.reducedCost.signum(j);
    if (sign == 0 || status == (sign > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER)) {
      return false;
    }
    return status == BasisStatus.BASIC || !residuals.isFixed(j);
  }

  /** Returns this magnification, cut back to at most so many bits beyond another. */
  Magnification atMost(Magnification other, int bits) {
    return new Magnification(
        Math.min(primal, other.primal + bits), Math.min(dual, other.dual + bits));
  }
}
