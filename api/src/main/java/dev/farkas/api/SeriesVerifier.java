package dev.farkas.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Verifier} for a series of related programs. It makes the same checks, but does not
 * compute again a product of the very same rows with the same point or duals. Not thread-safe.
 */
public final class SeriesVerifier {
  private OutcomeCheck.@Nullable Accepted last;

  /** Makes one that remembers nothing yet. */
  public SeriesVerifier() {}

  /** Returns what {@link Verifier#objection(LinearProgram, Outcome, Runnable)} would. */
  public Optional<String> objection(LinearProgram program, Outcome outcome, Runnable checkpoint) {
    OutcomeCheck check = new OutcomeCheck(program, last, checkpoint);
    Optional<String> objection = check.objection(outcome);
    last = check.accepted();
    return objection;
  }
}
