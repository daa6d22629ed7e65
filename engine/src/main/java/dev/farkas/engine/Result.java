package dev.farkas.engine;

import dev.farkas.api.Bound;
import dev.farkas.api.Outcome;
import dev.farkas.api.Start;
import dev.farkas.api.Statistics;
import dev.farkas.engine.internal.run.LinearRun;
import dev.farkas.engine.internal.run.Verified;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A verified outcome, and how it was reached. Immutable. */
public final class Result {
  final Verified<Outcome> verified;

  private final Optional<Bound> bound;
  private final List<String> preprocessors;

  /** Carries out a run, and keeps nothing of it but what it found. */
  Result(LinearRun run, Optional<Start> start) {
    verified = run.solve(start);
    bound = run.bound();
    preprocessors = run.preprocessors();
  }

  /** Returns the outcome, which has passed the verifier. */
  public Outcome outcome() {
    return verified.outcome();
  }

  /** Returns the tightest bound that a stopped solve has proven, if any. */
  public Optional<Bound> bound() {
    return bound;
  }

  /** Returns the id of the solver that ran; for {@code auto}, of the one that it picked. */
  public String solver() {
    return verified.solver();
  }

  /** Returns the ids of the preprocessors that ran, outermost first. */
  public List<String> preprocessors() {
    return preprocessors;
  }

  /** Returns the counts, oracle calls, stage times and helpers. */
  public Statistics statistics() {
    return verified.statistics();
  }

  /** Returns the time from the call to the end of verification. */
  public Duration elapsed() {
    return verified.elapsed();
  }

  @Override
  public String toString() {
    return verified.toString();
  }
}
