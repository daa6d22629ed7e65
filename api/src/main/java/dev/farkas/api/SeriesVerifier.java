package dev.farkas.api;

import dev.farkas.api.trusted.linear.OutcomeCheck;
import java.util.Optional;

/**
 * The {@link Verifier} for a series of related programs. It makes the same checks, but does not
 * compute again a product of the very same rows with the same point or duals. Not thread-safe.
 */
public final class SeriesVerifier {
  private final OutcomeCheck check = OutcomeCheck.series();

  /** Makes one that remembers nothing yet. */
  public SeriesVerifier() {}

  /** Returns what {@link Verifier#objection(LinearProgram, Outcome, Runnable)} would. */
  public Optional<String> objection(LinearProgram program, Outcome outcome, Runnable checkpoint) {
    return check.objection(program, outcome, checkpoint);
  }
}
