package dev.farkas.engine;

import dev.farkas.api.Move;
import dev.farkas.api.Progress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * All that a pipeline was told.
 *
 * @param oracles empty for the solver's own or the usual ones
 * @param preprocessors absent for the default
 */
record Settings(
    Plugins plugins,
    String solver,
    List<String> oracles,
    Optional<List<String>> preprocessors,
    long seed,
    boolean steering,
    Optional<Duration> timeLimit,
    Optional<BooleanSupplier> cancelled,
    Optional<Consumer<Progress>> progress,
    Optional<Consumer<Move>> moves) {
  /** Tells whether a setting was made that only a walk has a use for. */
  boolean wantWalk() {
    return !steering || !oracles.isEmpty() || moves.isPresent();
  }
}
