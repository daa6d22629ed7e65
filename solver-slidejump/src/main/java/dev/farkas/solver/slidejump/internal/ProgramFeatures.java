package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.linalg.internal.exact.IntegerRows;

/**
 * What the walk ranks itself by. docs/architecture.md gives the rule, and docs/performance.md its
 * measurements.
 *
 * @param bits the length of the longest coefficient, with each row scaled to integers
 */
record ProgramFeatures(int rows, int columns, long nonzeros, int bits, boolean quadratic) {
  private static final int LONG_BITS = 100;
  private static final int FEW_COLUMNS = 100;
  private static final int TALL = 25;

  static ProgramFeatures of(LinearProgram program) {
    long nonzeros = 0;
    int bits = IntegerRows.longestNumerator(program.cost());
    for (Row row : program.rows()) {
      nonzeros += row.coefficients().nonzeros();
      bits = Math.max(bits, IntegerRows.longestNumerator(row.coefficients()));
    }
    return new ProgramFeatures(
        program.rows().size(),
        program.columns().size(),
        nonzeros,
        bits,
        program.form() == Form.QUADRATIC);
  }

  /** Tells whether slide and jump is likely to beat the simplex, or the barrier. */
  boolean favoursWalk() {
    boolean dense = 2 * nonzeros >= (long) rows * columns;
    return dense && isSmall() && (bits > LONG_BITS || (quadratic && rows >= TALL * columns));
  }

  boolean isSmall() {
    return columns <= FEW_COLUMNS;
  }
}
