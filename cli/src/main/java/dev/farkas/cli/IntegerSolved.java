package dev.farkas.cli;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerStart;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.PluginException;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sensitivity;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.engine.IntegerResult;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.command.IntegerAnswer;
import dev.farkas.formats.command.ProofRecording;
import dev.farkas.formats.command.SolWriter;
import dev.farkas.formats.command.Work;
import dev.farkas.formats.display.AnswerStatus;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What became of one integer model.
 *
 * @param work whose time is from opening the file to the end of verification
 * @param proof the steps, if they were asked for and the solver has ended
 * @param fault what ended the solver after it had found a point, to be told once that is delivered
 */
record IntegerSolved(
    IntegerOutcome outcome,
    Work work,
    Duration reading,
    Optional<ProofRecording> proof,
    Optional<PluginException> fault)
    implements Answered {
  /** Solves a model in the time that is left. */
  static IntegerSolved of(
      IntegerProgram program,
      Optional<IntegerStart> plan,
      Pipeline pipeline,
      Optional<ProofRecording> proof,
      Budget budget,
      Consumer<String> warnings)
      throws IOException {
    Duration reading = budget.elapsed();
    AtomicReference<String> started = new AtomicReference<>(SolveJob.NO_SOLVER);
    AtomicReference<IntegerOutcome> interim = new AtomicReference<>();
    Pipeline.Builder governed =
        budget.govern(pipeline.toBuilder()).onStart(started::set).onInterim(interim::set);
    proof.ifPresent(
        steps -> budget.leaveTime(governed, steps::expectedNanos, "to write the proof"));
    try {
      IntegerResult result = budget.solve(() -> solve(governed.build(), program, plan, proof));
      result.warnings().forEach(warnings);
      Work work = new Work(result.solver(), List.of(), result.statistics(), budget.elapsed());
      return new IntegerSolved(result.outcome(), work, reading, proof, Optional.empty());
    } catch (StoppedException | PluginException e) {
      IntegerOutcome last = interim.get();
      Optional<PluginException> fault =
          e instanceof PluginException its ? Optional.of(its) : Optional.empty();
      if (fault.isPresent() && (last == null || last.feasiblePoint().isEmpty())) {
        throw e;
      }
      StoppedException why =
          e instanceof StoppedException stop
              ? stop
              : new StoppedException(StopReason.STALLED, "the solver failed");
      Work work =
          new Work(
              Objects.requireNonNull(started.get()),
              List.of(),
              SolveContext.builder().build().statistics(),
              budget.elapsed());
      return new IntegerSolved(
          leftBehind(program, last, why), work, reading, Optional.empty(), fault);
    }
  }

  private static IntegerResult solve(
      Pipeline pipeline,
      IntegerProgram program,
      Optional<IntegerStart> plan,
      Optional<ProofRecording> proof) {
    if (plan.isEmpty()) {
      return proof.isEmpty() ? pipeline.solve(program) : pipeline.solve(program, proof.get());
    }
    return proof.isEmpty()
        ? pipeline.solve(program, plan.get())
        : pipeline.solve(program, plan.get(), proof.get());
  }

  /** Returns what was last heard of a solver that did not end. */
  private static IntegerOutcome leftBehind(
      IntegerProgram program, @Nullable IntegerOutcome last, StoppedException why) {
    var nothing = (IntegerOutcome.Stopped) new IntegerProof(program).outcome(why);
    if (last instanceof IntegerOutcome.Stopped known) {
      return new IntegerOutcome.Stopped(
          program, nothing.reason(), nothing.message(), known.point(), known.bound());
    }
    return last == null ? nothing : last;
  }

  @Override
  public int status() {
    return outcome instanceof IntegerOutcome.Stopped
            || proof.filter(ProofRecording::isLost).isPresent()
        ? ExitStatus.STOPPED
        : ExitStatus.PROVEN;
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
    return proof.isEmpty()
        ? Optional.of("the solver was left behind before it had ended its proof")
        : proof.get().obstacle(outcome);
  }

  /** It may take twice as long as was foreseen, and a stop is one even if it cannot be written. */
  @Override
  public Output proofIn(Path file) {
    ProofRecording steps = proof.orElseThrow();
    return new Output(
        file,
        out -> steps.write(outcome, out),
        Optional.empty(),
        Duration.ofNanos(steps.expectedNanos()),
        outcome instanceof IntegerOutcome.Stopped);
  }

  @Override
  public IntegerSolved cutShort(StoppedException why) {
    return new IntegerSolved(
        new IntegerProof(outcome.program()).outcome(why), work, reading, proof, fault);
  }
}
