package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.engine.Result;
import dev.farkas.formats.AnswerWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What became of one model.
 *
 * @param elapsed from opening the file to the end of verification
 */
record Solved(
    Outcome outcome,
    String solver,
    List<String> preprocessors,
    Statistics statistics,
    Duration reading,
    Duration elapsed) {

  static Solved of(Result result, Duration reading, Duration elapsed) {
    return new Solved(
        result.outcome(),
        result.solver(),
        result.preprocessors(),
        result.statistics(),
        reading,
        elapsed);
  }

  /** Describes work that had to be left behind, and so reported nothing. */
  static Solved abandoned(
      StoppedException why,
      LinearProgram program,
      String solver,
      Duration reading,
      Duration elapsed) {
    return new Solved(
        why.toOutcome(program, Optional.empty()),
        solver,
        List.of(),
        SolveContext.builder().build().statistics(),
        reading,
        elapsed);
  }

  int status() {
    return outcome instanceof Outcome.Stopped ? Exit.STOPPED : Exit.PROVEN;
  }

  AnswerWriter answer() {
    return AnswerWriter.of(outcome)
        .withStatistics(solver, preprocessors, statistics, elapsed)
        .withStage("reading", reading);
  }
}
