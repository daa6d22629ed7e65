package dev.farkas.bench.results;

import java.util.OptionalDouble;

/**
 * What a solver had at its time limit.
 *
 * @param value its incumbent's objective, which was minimised
 * @param firstSeconds when its log first showed an incumbent
 * @param seconds when it ended
 */
public record FinalIncumbent(OptionalDouble value, OptionalDouble firstSeconds, double seconds) {
  /** Published optima and HiGHS's are rounded. */
  private static final double TOLERANCE = 1e-6;

  /** Returns the distance to the best value over the larger of the two, or 1 with no incumbent. */
  public double primalGap(double best) {
    if (value.isEmpty()) {
      return 1;
    }
    double distance = Math.abs(value.getAsDouble() - best);
    return distance <= TOLERANCE
        ? 0
        : distance / Math.max(Math.abs(value.getAsDouble()), Math.abs(best));
  }
}
