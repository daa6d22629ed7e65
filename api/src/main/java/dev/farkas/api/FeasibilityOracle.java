package dev.farkas.api;

import dev.farkas.api.internal.solve.RoundedOracleCall;

/**
 * Decides Gordan's alternative: for a matrix G, either some x has Gx &gt; 0, or some y ≥ 0, y ≠ 0
 * has Gᵀy = 0, and never both. G may have no rows (any x will do), no columns, or any rank.
 */
public interface FeasibilityOracle extends Plugin {
  /** Returns an exact certificate of either side, or says that it is undecided. */
  OracleAnswer decide(IntegerMatrix matrix, OracleContext context);

  /**
   * Suggests an answer for a matrix that is itself approximate. Solvers steer by it and prove
   * nothing with it. By default the rows are rounded to integers and {@link #decide} is asked.
   */
  default Suggestion suggest(DoubleMatrix matrix, OracleContext context) {
    return RoundedOracleCall.ask(this, matrix, context);
  }

  /** Tells whether {@link #decide} never answers "undecided", given time. */
  default boolean isComplete() {
    return false;
  }
}
