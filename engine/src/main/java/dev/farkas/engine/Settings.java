package dev.farkas.engine;

import dev.farkas.engine.internal.run.Controls;
import java.util.List;
import java.util.Optional;

/**
 * All that a pipeline was told.
 *
 * @param oracles empty for the solver's own or the usual ones
 * @param preprocessors absent for the default
 */
record Settings(
    Plugins plugins,
    String solver,
    SearchChoice search,
    List<String> oracles,
    Optional<List<String>> preprocessors,
    Controls controls) {
  /** Returns these settings with no preprocessors, unless some were named. */
  Settings withoutDefaultPreprocessor() {
    Optional<List<String>> named = Optional.of(preprocessors.orElse(List.of()));
    return new Settings(plugins, solver, search, oracles, named, controls);
  }

  /** Returns them with what is left of the time limit of work that began at some nanosecond. */
  Settings leftSince(long began) {
    return new Settings(plugins, solver, search, oracles, preprocessors, controls.leftSince(began));
  }

  /** Tells whether a setting was made that only a walk has a use for. */
  boolean wantWalk() {
    return !controls.steering() || !oracles.isEmpty() || controls.moves().isPresent();
  }
}
