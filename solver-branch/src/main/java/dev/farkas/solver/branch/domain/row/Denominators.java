package dev.farkas.solver.branch.domain.row;

/** Recognises doubles that are fractions with a small denominator, by continued fractions. */
public final class Denominators {
  private static final double TOLERANCE = 1e-11;

  private Denominators() {}

  /**
   * Returns a factor up to a limit that makes so many values nearly whole, or 0 if there is none.
   */
  public static double common(double[] values, int count, double limit) {
    double common = 1;
    for (int k = 0; k < count && common <= limit; k++) {
      common *=
          denominator(
              Math.abs(values[k] * common),
              TOLERANCE * common * Math.max(1, Math.abs(values[k])),
              limit / common);
    }
    return common <= limit ? common : 0;
  }

  /**
   * Returns the least denominator of a convergent within a tolerance, or else one above a limit.
   */
  private static double denominator(double value, double tolerance, double limit) {
    double rest = value;
    double before = 0;
    double current = 1;
    while (current <= limit
        && Math.abs(value * current - Math.rint(value * current)) > tolerance * current) {
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + before;
      before = current;
      current = next;
    }
    return current;
  }
}
