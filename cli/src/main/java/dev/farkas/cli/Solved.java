package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Sensitivity;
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
 * @param solver the one that ran, or {@code none} if the model was not read in time
 * @param elapsed from opening the file to the end of verification
 * @param shift what {@code --convexify} added to the diagonal of Q
 */
record Solved(
    Findings findings,
    String solver,
    List<String> preprocessors,
    Statistics statistics,
    Duration reading,
    Duration elapsed,
    Optional<BigFraction> shift) {
  static Solved of(
      Result result,
      Findings findings,
      Optional<BigFraction> shift,
      Duration reading,
      Duration elapsed) {
    Statistics statistics =
        findings
            .basis
            .map(Sensitivity::solver)
            .filter(id -> !id.equals(result.solver()))
            .map(result.statistics()::withHelper)
            .orElse(result.statistics());
    return new Solved(
        findings, result.solver(), result.preprocessors(), statistics, reading, elapsed, shift);
  }

  /** Describes work that had to be left behind, and so reported nothing. */
  static Solved abandoned(
      StoppedException why,
      LinearProgram program,
      String solver,
      Duration reading,
      Duration elapsed) {
    return new Solved(
        new Findings(why.toOutcome(program, Optional.empty()), Optional.empty()),
        solver,
        List.of(),
        SolveContext.builder().build().statistics(),
        reading,
        elapsed,
        Optional.empty());
  }

  Outcome outcome() {
    return findings.outcome;
  }

  int status() {
    return outcome() instanceof Outcome.Stopped || findings.unfinished.isPresent()
        ? Exit.STOPPED
        : Exit.PROVEN;
  }

  AnswerWriter answer() {
    AnswerWriter answer =
        findings
            .answer()
            .withStatistics(solver, preprocessors, statistics, elapsed)
            .withStage("reading", reading);
    return shift.map(answer::withConvexified).orElse(answer);
  }
}
