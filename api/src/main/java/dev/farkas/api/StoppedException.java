package dev.farkas.api;

import java.util.Optional;

/**
 * Unwinds a solve that must end without an answer. A plug-in lets it pass; a solver may catch it to
 * return its best point. A pipeline turns it into an {@link Outcome.Stopped}.
 */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final StopReason reason;
  private final String why;

  /** Makes one without a stack trace, since it is no fault. */
  public StoppedException(StopReason reason, String why) {
    super(why, null, false, false);
    this.reason = reason;
    this.why = why;
  }

  /** The checkpoint of work that is no part of a solve. */
  static void throwIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new StoppedException(StopReason.CANCELLED, "cancelled");
    }
  }

  /** Returns why the solve ends. */
  public StopReason reason() {
    return reason;
  }

  /** Returns the outcome to report, with the best feasible point of the program, if any. */
  public Outcome.Stopped toOutcome(LinearProgram program, Optional<RationalVector> point) {
    return new Outcome.Stopped(program, reason, why, point);
  }
}
