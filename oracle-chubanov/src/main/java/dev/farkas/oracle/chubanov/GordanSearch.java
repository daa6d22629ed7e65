package dev.farkas.oracle.chubanov;

import dev.farkas.api.OracleContext;
import java.util.Optional;

/**
 * Runs both sides of Gordan's alternative by turns in one arithmetic.
 *
 * <p>Multipliers need not be positive on every row, so the kernel side drops the rows that it has
 * rescaled past some depth. If none are left, the depth was too small, or there are no multipliers:
 * it starts again twice as deep. At the method's own bound on the rescalings a dropped row is
 * certainly zero in all multipliers, so one of the sides must succeed by then.
 */
final class GordanSearch {
  /** Most questions end within these rounds on the range side alone. */
  private static final int HEAD_START = 2;

  private static final double FIRST_DEPTH = 12;

  private GordanSearch() {}

  /** Returns an answer, or nothing if this arithmetic is not precise enough. */
  static <A> Optional<A> run(Arithmetic<A> arithmetic, OracleContext context) {
    RescalingSearch<A> range = RescalingSearch.range(arithmetic, context);
    RescalingSearch<A> kernel = RescalingSearch.kernel(arithmetic, context);
    double depth = FIRST_DEPTH;
    boolean rangeOpen = true;
    boolean kernelOpen = true;
    for (long round = 0; rangeOpen || kernelOpen; round++) {
      Optional<A> answer = rangeOpen ? range.round() : Optional.empty();
      if (answer.isEmpty() && kernelOpen && round >= HEAD_START) {
        answer = kernel.round();
      }
      if (answer.isPresent() || range.hasFailed()) {
        return answer;
      }
      rangeOpen = range.depth() <= arithmetic.reach();
      if (kernelOpen && (kernel.hasFailed() || !kernel.dropRowsBeyond(depth))) {
        kernelOpen = depth < arithmetic.reach();
        depth *= 2;
        kernel = RescalingSearch.kernel(arithmetic, context);
      }
    }
    return Optional.empty();
  }
}
