package dev.farkas.solver.simplex.internal;

import dev.farkas.linalg.internal.number.BigFloat;

/** Finds the least of some quotients. It multiplies out only those that doubles cannot order. */
final class LeastQuotient {
  private static final double CLEARLY = 1e-7;

  /** The one found so far, or -1. */
  int item = -1;

  private BigFloat numerator = BigFloat.ZERO;
  private BigFloat denominator = BigFloat.ZERO;
  private double log = Double.POSITIVE_INFINITY;

  /** Offers the quotient of a number, taken as 0 if it is negative, by the size of another. */
  void offer(int candidate, BigFloat top, BigFloat bottom) {
    BigFloat clipped = top.signum() < 0 ? BigFloat.ZERO : top;
    double candidateLog = clipped.log2() - bottom.log2();
    if (item < 0
        || candidateLog < log - CLEARLY
        || (candidateLog <= log + CLEARLY
            && clipped.times(denominator).minus(numerator.times(bottom.abs())).signum() < 0)) {
      item = candidate;
      numerator = clipped;
      denominator = bottom.abs();
      log = candidateLog;
    }
  }
}
