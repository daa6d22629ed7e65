package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sensitivity;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.engine.Result;
import dev.farkas.formats.Vipr;
import dev.farkas.formats.command.SolWriter;
import dev.farkas.formats.command.Work;
import dev.farkas.formats.display.AnswerStatus;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What became of one continuous model.
 *
 * @param solver the one that ran, or {@code none} if the model was not read in time
 * @param elapsed from opening the file to the end of verification
 */
record Solved(
    Findings findings,
    String solver,
    List<String> preprocessors,
    Statistics statistics,
    Duration reading,
    Duration elapsed,
    ModelChanges changes)
    implements Answered {
  static Solved of(Result result, ModelChanges changes, Duration reading, Duration elapsed) {
    return new Solved(
        new Findings(result.outcome(), result.bound()),
        result.solver(),
        result.preprocessors(),
        result.statistics(),
        reading,
        elapsed,
        changes);
  }

  /** Returns this with more that was found out, by a later time. */
  Solved with(Findings more, Duration until) {
    Statistics helped =
        more.basis
            .map(Sensitivity::solver)
            .filter(id -> !id.equals(solver))
            .map(statistics::withHelper)
            .orElse(statistics);
    return new Solved(more, solver, preprocessors, helped, reading, until, changes);
  }

  /** Describes work that had to be left behind, and so reported nothing. */
  static Solved abandoned(
      StoppedException why,
      LinearProgram program,
      ModelChanges changes,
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
        changes);
  }

  @Override
  public Solved cutShort(StoppedException why) {
    Findings none =
        new Findings(why.toOutcome(outcome().program(), Optional.empty()), Optional.empty());
    return new Solved(none, solver, preprocessors, statistics, reading, elapsed, changes);
  }

  Work work() {
    return new Work(solver, preprocessors, statistics, elapsed);
  }

  Outcome outcome() {
    return findings.outcome;
  }

  @Override
  public int status() {
    return outcome() instanceof Outcome.Stopped || findings.unfinished.isPresent()
        ? ExitStatus.STOPPED
        : ExitStatus.PROVEN;
  }

  @Override
  public String word() {
    return AnswerStatus.of(outcome());
  }

  @Override
  public LinearProgram program() {
    return outcome().program();
  }

  @Override
  public Optional<RationalVector> point() {
    return outcome().feasiblePoint();
  }

  @Override
  public Optional<Sensitivity> basis() {
    return findings.basis;
  }

  @Override
  public String report(String file) {
    return Report.of(file, this);
  }

  @Override
  public String withoutNumbers(String file, String why) {
    return Report.withoutNumbers(file, this, why);
  }

  @Override
  public String brief() {
    return Report.brief(this);
  }

  @Override
  public void writeAnswer(Writer out) throws IOException {
    changes
        .recordIn(
            findings
                .answer()
                .withStatistics(solver, preprocessors, statistics, elapsed)
                .withStage("reading", reading))
        .write(out);
  }

  @Override
  public void writeReply(SolWriter reply, String solverName, Writer out) throws IOException {
    reply.write(outcome(), solverName, out);
  }

  @Override
  public Optional<String> proofObstacle() {
    return Vipr.obstacle(outcome());
  }

  @Override
  public Output proofIn(Path file) {
    return Output.of(file, out -> Vipr.write(outcome(), out));
  }
}
