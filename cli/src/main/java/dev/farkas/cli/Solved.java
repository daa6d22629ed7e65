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
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What became of one model.
 *
 * @param elapsed from opening the file to the end of verification
 * @param shift what {@code --convexify} added to the diagonal of Q
 */
record Solved(
    Outcome outcome,
    String solver,
    List<String> preprocessors,
    Statistics statistics,
    Duration reading,
    Duration elapsed,
    Optional<BigFraction> shift) {
  static Solved of(Result result, Optional<BigFraction> shift, Duration reading, Duration elapsed) {
    return new Solved(
        result.outcome(),
        result.solver(),
        result.preprocessors(),
        result.statistics(),
        reading,
        elapsed,
        shift);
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
        elapsed,
        Optional.empty());
  }

  int status() {
    return outcome instanceof Outcome.Stopped ? Exit.STOPPED : Exit.PROVEN;
  }

  AnswerWriter answer() {
    AnswerWriter answer =
        AnswerWriter.of(outcome)
            .withStatistics(solver, preprocessors, statistics, elapsed)
            .withStage("reading", reading);
    return shift.map(answer::withConvexified).orElse(answer);
  }
}
