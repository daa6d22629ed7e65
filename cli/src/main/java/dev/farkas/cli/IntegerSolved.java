package dev.farkas.cli;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sensitivity;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.engine.IntegerResult;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.ViprRecorder;
import dev.farkas.formats.command.IntegerAnswer;
import dev.farkas.formats.command.SolWriter;
import dev.farkas.formats.command.Work;
import dev.farkas.formats.display.AnswerStatus;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * What became of one integer model.
 *
 * @param work whose time is from opening the file to the end of verification
 * @param proof the steps, if they were asked for
 */
record IntegerSolved(
    IntegerOutcome outcome, Work work, Duration reading, Optional<ViprRecorder> proof)
    implements Answered {
  /** Solves a model in the time that is left. */
  static IntegerSolved of(
      IntegerProgram program, Pipeline pipeline, Optional<ViprRecorder> proof, Budget budget)
      throws IOException {
    Duration reading = budget.elapsed();
    AtomicReference<String> started = new AtomicReference<>(SolveJob.NO_SOLVER);
    IntegerOutcome outcome;
    Statistics statistics = SolveContext.builder().build().statistics();
    try {
      IntegerResult result =
          budget.solve(
              pipeline.toBuilder().onStart(started::set).build(),
              governed ->
                  proof.isEmpty() ? governed.solve(program) : governed.solve(program, proof.get()));
      outcome = result.outcome();
      statistics = result.statistics();
    } catch (StoppedException e) {
      outcome = new IntegerProof(program).outcome(e);
    }
    Work work =
        new Work(Objects.requireNonNull(started.get()), List.of(), statistics, budget.elapsed());
    return new IntegerSolved(outcome, work, reading, proof);
  }

  @Override
  public int status() {
    return outcome instanceof IntegerOutcome.Stopped ? Exit.STOPPED : Exit.PROVEN;
  }

  @Override
  public String word() {
    return AnswerStatus.of(outcome);
  }

  @Override
  public LinearProgram program() {
    return outcome.program().relaxation();
  }

  @Override
  public Optional<RationalVector> point() {
    return outcome.feasiblePoint();
  }

  @Override
  public Optional<Sensitivity> basis() {
    return Optional.empty();
  }

  @Override
  public String report(String file) {
    return IntegerReport.of(file, this);
  }

  @Override
  public String withoutNumbers(String file, String why) {
    return IntegerReport.withoutNumbers(file, this, why);
  }

  @Override
  public String brief() {
    return IntegerReport.brief(this);
  }

  @Override
  public void writeAnswer(Writer out) throws IOException {
    IntegerAnswer.write(outcome, work, reading, out);
  }

  @Override
  public void writeReply(SolWriter reply, String solverName, Writer out) throws IOException {
    reply.write(outcome, solverName, out);
  }

  @Override
  public Optional<String> proofObstacle() {
    return proof.orElseThrow().obstacle(outcome);
  }

  @Override
  public void writeProof(Writer out) throws IOException {
    proof.orElseThrow().write(outcome, out);
  }

  @Override
  public IntegerSolved cutShort(StoppedException why) {
    return new IntegerSolved(
        new IntegerProof(outcome.program()).outcome(why), work, reading, proof);
  }
}
