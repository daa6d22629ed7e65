package dev.farkas.solver.branch.relaxation;

import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.SafeBound;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.proof.Prover;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Sums weighted rows, the cutoff among them, to one row that holds at every node. Propagating it is
 * reduced-cost fixing, and a pruned node's row can prune others.
 *
 * @see "Witzig, Berthold and Heinz, CPAIOR, 2017"
 */
public final class DualProof {
  /** What matters in the row is scaled to about this, so that whole terms lose little. */
  private static final double RESOLUTION = 0x1p20;

  private static final double LARGEST_TERM = 0x1p44;

  private DualProof() {}

  /**
   * Returns the row in some of its columns, or null. The global bounds make up for the others.
   *
   * @param safe whose last sum was that of the multipliers
   * @param size of what matters, in the units of the sum
   */
  public static @Nullable LinearRow row(
      Prover prover, SafeBound safe, Multipliers multipliers, double size, IntPredicate keeps) {
    double scale = Math.scalb(RESOLUTION, -Math.getExponent(size));
    int[] columns = safe.columns(keeps);
    double[] values = new double[columns.length];
    for (int k = 0; k < columns.length; k++) {
      double cost = safe.remainder(columns[k]) / multipliers.divisor;
      values[k] = -Math.copySign(Math.floor(Math.min(scale * Math.abs(cost), LARGEST_TERM)), cost);
    }
    Terms terms = Terms.nonzero(columns, values, values.length, prover.domain.integer);
    Multipliers scaled = multipliers.times(scale);
    double side = terms.size() == 0 ? Double.NaN : prover.globalSide(terms, scaled);
    return Double.isFinite(side)
        ? LinearRow.of(terms, true, prover.global(terms, Math.floor(side), scaled))
        : null;
  }
}
