package dev.farkas.formats.command;

import dev.farkas.api.Fact;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.ProofStep;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.formats.internal.vipr.IntegerProofWriter;
import dev.farkas.formats.internal.vipr.Obstacles;
import dev.farkas.formats.internal.vipr.Spool;
import dev.farkas.formats.internal.vipr.StepCodec;
import dev.farkas.formats.internal.vipr.WritingTime;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The work of a {@link dev.farkas.formats.ViprRecorder}, which for the command also foresees the
 * time of writing.
 */
public final class ProofRecording implements Consumer<ProofStep>, Closeable {
  private final Spool steps = new Spool();
  private final StepCodec codec = new StepCodec();
  private final @Nullable WritingTime time;
  private @Nullable Fact conclusion;
  private @Nullable String loss;

  public ProofRecording() throws IOException {
    time = null;
  }

  /**
   * Makes one that foresees how long writing a program's proof to a file of this name will take.
   */
  public ProofRecording(IntegerProgram program, Path file) throws IOException {
    time =
        new WritingTime(
            new IntegerProof(program.reformulation().program()).cost(),
            OutputFile.discarding(file));
  }

  /** Returns why no outcome of a program can have a proof, or nothing if one may. */
  public static Optional<String> obstacle(IntegerProgram program) {
    return Obstacles.of(program);
  }

  /** Takes a step. If there is no room for it, the proof is dropped, and this stops the solve. */
  @Override
  public void accept(ProofStep step) {
    if (loss != null) {
      return;
    }
    if (step.rule() == ProofStep.Rule.CONCLUSION) {
      conclusion = step.fact();
      return;
    }
    try {
      ByteBuffer record = codec.encode(step);
      if (time != null) {
        time.add(record);
      }
      steps.add(record);
    } catch (IOException e) {
      throw new StoppedException(StopReason.STALLED, drop(e));
    }
  }

  /** Frees the disk at once, since the answer may have to go there. */
  private String drop(IOException cause) {
    String why =
        "the proof cannot be kept in "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + cause.getMessage();
    try {
      steps.close();
    } catch (IOException e) {
      why += "; nor can it be deleted: " + e.getMessage();
    }
    loss = why;
    return why;
  }

  /** Returns the time that writing the steps so far should take, if that is foreseen. */
  public long expectedNanos() {
    return time == null ? 0 : time.expectedNanos();
  }

  /** Tells whether the proof was dropped for lack of room. */
  public boolean isLost() {
    return loss != null;
  }

  /** Returns why there is no proof of the recorded solve's outcome, or nothing if there is one. */
  public Optional<String> obstacle(IntegerOutcome outcome) {
    if (outcome instanceof IntegerOutcome.Unbounded) {
      return Optional.of(Obstacles.NO_RAYS);
    }
    Optional<String> always = Obstacles.of(outcome.program()).or(() -> Optional.ofNullable(loss));
    if (always.isPresent()) {
      return always;
    }
    return conclusion == null
            || (outcome instanceof IntegerOutcome.Stopped stopped && stopped.bound().isEmpty())
        ? Optional.of(Obstacles.NOTHING_PROVEN)
        : Optional.empty();
  }

  /** Writes the proof, flushes the writer and leaves it open. */
  public void write(IntegerOutcome outcome, Writer out) throws IOException {
    if (loss != null) {
      throw new IOException(loss);
    }
    Optional<String> obstacle = obstacle(outcome);
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
    new IntegerProofWriter(outcome, out).write(steps, Objects.requireNonNull(conclusion));
    out.flush();
  }

  @Override
  public void close() throws IOException {
    steps.close();
  }
}
