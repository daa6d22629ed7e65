package dev.farkas.testkit;

import dev.farkas.api.HeuristicView;
import dev.farkas.api.Plugin;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.SolveContext;
import java.util.List;
import net.jqwik.api.Example;

/** The tests that every heuristic must pass. A test class implements {@link #heuristic()}. */
public interface HeuristicContract extends SearchContract {
  /** Returns the heuristic under test. */
  PrimalHeuristic heuristic();

  @Override
  default Plugin plugin() {
    return heuristic();
  }

  /** Has it run at the root whatever it says, since these searches are too short for any more. */
  @Override
  default SolveContext.Builder install(SolveContext.Builder context) {
    PrimalHeuristic heuristic = heuristic();
    PrimalHeuristic atRoot =
        new PrimalHeuristic() {
          @Override
          public String id() {
            return heuristic.id();
          }

          @Override
          public String description() {
            return heuristic.description();
          }

          @Override
          public boolean search(HeuristicView node) {
            return heuristic.search(node);
          }
        };
    return context.heuristics(List.of(heuristic.runsAtRoot() ? heuristic : atRoot));
  }

  /** On one of its {@linkplain #ownProgram own programs} at least, it finds a better point. */
  @Example
  default void findsSomething() {
    String counter = heuristic().id().replace('-', '_') + "_points";
    Checks.require(
        SearchTrial.everShows(
            this, this::install, trial -> trial.context().statistics().count(counter) > 0),
        "it found no point; override ownProgram() with programs that it is made for");
  }
}
