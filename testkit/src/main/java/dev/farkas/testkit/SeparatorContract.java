package dev.farkas.testkit;

import dev.farkas.api.CutSeparator;
import dev.farkas.api.Plugin;
import dev.farkas.api.SolveContext;
import java.util.List;
import net.jqwik.api.Example;

/** The tests that every separator must pass. A test class implements {@link #separator()}. */
public interface SeparatorContract extends SearchContract {
  /** Returns the separator under test. */
  CutSeparator separator();

  @Override
  default Plugin plugin() {
    return separator();
  }

  @Override
  default SolveContext.Builder install(SolveContext.Builder context) {
    return context.separators(List.of(separator()));
  }

  /** On one of its {@linkplain #ownProgram own programs} at least, the search takes a cut of it. */
  @Example
  default void cutsSomething() {
    String counter = separator().id().replace('-', '_') + "_cuts";
    Checks.require(
        SearchTrial.everShows(
            this, this::install, trial -> trial.context().statistics().count(counter) > 0),
        "the search took no cut of it; override ownProgram() with programs that it is made for");
  }
}
