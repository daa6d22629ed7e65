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

  /**
   * Returns the stop that something caught stands for: itself, or a full heap. So a solver that
   * catches {@code StoppedException | OutOfMemoryError} can return its best point either way.
   *
   * @throws IllegalArgumentException if it is neither
   */
  public static StoppedException of(Throwable caught) {
    if (caught instanceof StoppedException stop) {
      return stop;
    }
    if (!(caught instanceof OutOfMemoryError)) {
      throw new IllegalArgumentException("this is no stop: " + caught, caught);
    }
    return new StoppedException(
        StopReason.STALLED,
        "out of memory in a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB; allow more with -Xmx, which the command takes in FARKAS_OPTS");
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
