package dev.farkas.basis.internal.refine;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import dev.farkas.api.StopReason;
import java.util.Optional;

/** The way from a basis that doubles could not finish to the pipeline's other solver. */
public final class Fallback {
  /** Dense code may hold this many numbers for each nonzero. */
  private static final int MOST_FILL = 8;

  private Fallback() {}

  /** Tells whether code that is dense in the columns would still take memory by the nonzeros. */
  public static boolean isDense(LinearProgram program) {
    long columns = program.columns().size();
    long nonzeros = 0;
    for (Row row : program.rows()) {
      nonzeros += row.coefficients().nonzeros();
    }
    return columns * Math.max(columns, program.rows().size()) <= MOST_FILL * nonzeros;
  }

  /** Hands over at a point, and returns nothing if no solver could finish from there. */
  public static Optional<Outcome> from(
      RationalVector point, LinearProgram program, SolveContext context) {
    Outcome outcome = context.handOver(program, Optional.of(Start.at(program, point)));
    boolean stalled =
        outcome instanceof Outcome.Stopped stopped && stopped.reason() == StopReason.STALLED;
    return stalled ? Optional.empty() : Optional.of(outcome);
  }
}
