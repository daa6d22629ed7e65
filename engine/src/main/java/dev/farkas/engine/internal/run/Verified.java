package dev.farkas.engine.internal.run;

import dev.farkas.api.Statistics;
import java.time.Duration;
import java.util.List;

/**
 * An outcome that has passed the verifier, and how it was reached. The exported results are faces
 * of this.
 */
public record Verified<O>(
    O outcome, String solver, Statistics statistics, Duration elapsed, List<String> warnings) {
  @Override
  public String toString() {
    return outcome.getClass().getSimpleName() + " by " + solver + ", " + statistics;
  }
}
