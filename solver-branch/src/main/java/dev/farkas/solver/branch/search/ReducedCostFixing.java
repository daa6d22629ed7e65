package dev.farkas.solver.branch.search;

import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Multipliers;
import dev.farkas.solver.branch.deduce.Terms;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tightens the integer columns whose reduced costs would take the objective past the cutoff. The
 * duals and the cutoff give one row in those columns, which is propagated like any other.
 */
final class ReducedCostFixing {
  /** The gap to the cutoff is scaled to about this, so that whole terms lose little. */
  private static final double RESOLUTION = 0x1p20;

  private ReducedCostFixing() {}

  /**
   * Returns that row, or null if it would tighten nothing.
   *
   * @param bound what the duals gave in the last sum of the safe bound, which still has their
   *     reduced costs
   */
  static @Nullable LinearRow row(
      SearchState state,
      int[] integers,
      Multipliers duals,
      double bound,
      @Nullable LinearRow cutoff) {
    Domain domain = state.domain;
    double gap = cutoff == null ? Double.NaN : cutoff.upper - bound;
    if (cutoff == null || !Double.isFinite(gap)) {
      return null;
    }
    gap = Math.max(gap, 1e-9 * (1 + Math.abs(cutoff.upper)));
    double scale = Math.scalb(RESOLUTION, -Math.getExponent(gap));
    int[] columns = new int[integers.length];
    double[] values = new double[integers.length];
    int count = 0;
    for (int j : integers) {
      double cost = state.safe.remainder(j);
      if (Math.abs(cost) * (domain.upper[j] - domain.lower[j]) > gap) {
        columns[count] = j;
        values[count] = -Math.copySign(Math.floor(scale * Math.min(Math.abs(cost), 2 * gap)), cost);
        count += values[count] == 0 ? 0 : 1;
      }
    }
    return count == 0
        ? null
        : state.safe.derive(
            new Terms(Arrays.copyOf(columns, count), Arrays.copyOf(values, count), domain.integer),
            duals.times(scale).plus(-scale, cutoff));
  }
}
