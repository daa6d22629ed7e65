package dev.farkas.cli.solve;

import dev.farkas.cli.syntax.Syntax;
import dev.farkas.engine.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The plug-ins of an integer search. */
final class TreeOptions {
  private final List<String> separators = new ArrayList<>();
  private final List<String> heuristics = new ArrayList<>();
  private Optional<String> branching = Optional.empty();

  void declare(Syntax syntax) {
    syntax
        .ids(
            "--separator",
            "Plug-in separators of an integer search, or none (default: all).",
            separators)
        .ids("--heuristic", "Its plug-in heuristics, or none (default: all).", heuristics)
        .text(
            "--branching",
            "ID",
            "Its branching rule (default: auto).",
            id -> branching = Optional.of(id));
  }

  Pipeline.Builder applyTo(Pipeline.Builder pipeline) {
    if (!separators.isEmpty()) {
      pipeline.separators(separators.toArray(new String[0]));
    }
    if (!heuristics.isEmpty()) {
      pipeline.heuristics(heuristics.toArray(new String[0]));
    }
    branching.ifPresent(pipeline::branchingRule);
    return pipeline;
  }

  /** Returns one of them that was given. */
  Optional<String> given() {
    return !separators.isEmpty()
        ? Optional.of("--separator")
        : !heuristics.isEmpty() ? Optional.of("--heuristic") : branching.map(id -> "--branching");
  }
}
