package dev.farkas.engine;

import dev.farkas.api.Bound;
import dev.farkas.api.Outcome;
import dev.farkas.api.Plugin;
import dev.farkas.api.Statistics;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A verified outcome, and how it was reached. Immutable. */
public final class Result {
  private final Outcome outcome;
  private final Optional<Bound> bound;
  private final Route route;
  private final Statistics statistics;
  private final Duration elapsed;

  Result(
      Outcome outcome,
      Optional<Bound> bound,
      Route route,
      Statistics statistics,
      Duration elapsed) {
    this.bound = bound;
    this.outcome = outcome;
    this.route = route;
    this.statistics = statistics;
    this.elapsed = elapsed;
  }

  /** Returns the outcome, which has passed the verifier. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the tightest bound that a stopped solve has proven, if any. */
  public Optional<Bound> bound() {
    return bound;
  }

  /** Returns the id of the solver that ran; for {@code auto}, of the one that it picked. */
  public String solver() {
    return route.solver().id();
  }

  /** Returns the ids of the preprocessors that ran, outermost first. */
  public List<String> preprocessors() {
    return route.preprocessors().stream().map(Plugin::id).toList();
  }

  /** Returns the counts, oracle calls, stage times and helpers. */
  public Statistics statistics() {
    return statistics;
  }

  /** Returns the time from the call to the end of verification. */
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public String toString() {
    return outcome.getClass().getSimpleName() + " by " + solver() + ", " + statistics;
  }
}
