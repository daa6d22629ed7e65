package dev.farkas.engine;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.Statistics;
import dev.farkas.engine.internal.run.Verified;
import java.time.Duration;
import java.util.List;

/** A verified outcome of an integer program, and how it was reached. Immutable. */
public final class IntegerResult {
  private final Verified<IntegerOutcome> verified;

  IntegerResult(Verified<IntegerOutcome> verified) {
    this.verified = verified;
  }

  /** Returns the outcome, which has passed the verifier. */
  public IntegerOutcome outcome() {
    return verified.outcome();
  }

  /** Returns the id of the integer solver that ran. */
  public String solver() {
    return verified.solver();
  }

  /** Returns the counts, stage times and helpers. */
  public Statistics statistics() {
    return verified.statistics();
  }

  /** Returns the time from the call to the end of verification. */
  public Duration elapsed() {
    return verified.elapsed();
  }

  /** Returns what could not be done as it was asked, such as the faults of a start. */
  public List<String> warnings() {
    return verified.warnings();
  }

  @Override
  public String toString() {
    return verified.toString();
  }
}
