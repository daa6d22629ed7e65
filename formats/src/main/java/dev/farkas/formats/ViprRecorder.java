package dev.farkas.formats;

import dev.farkas.api.Fact;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.ProofStep;
import dev.farkas.formats.command.OutputFile;
import dev.farkas.formats.internal.vipr.IntegerProofWriter;
import dev.farkas.formats.internal.vipr.Spool;
import dev.farkas.formats.internal.vipr.StepCodec;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes down the proof of one integer program, and writes it in VIPR 1.1. The steps wait in a
 * temporary file, and only those that the conclusion rests on are written. Not thread-safe.
 *
 * <pre>{@code
 * try (ViprRecorder proof = ViprRecorder.open()) {
 *   proof.write(pipeline.solve(program, proof).outcome(), Path.of("proof.vipr"));
 * }
 * }</pre>
 */
public final class ViprRecorder implements Consumer<ProofStep>, Closeable {
  private final Spool steps;
  private final StepCodec codec = new StepCodec();
  private @Nullable Fact conclusion;

  private ViprRecorder(Spool steps) {
    this.steps = steps;
  }

  /** Returns a recorder with no steps. */
  public static ViprRecorder open() throws IOException {
    return new ViprRecorder(new Spool());
  }

  /** Takes a step. Throws {@link UncheckedIOException} if the temporary file has no room for it. */
  @Override
  public void accept(ProofStep step) {
    if (step.rule() == ProofStep.Rule.CONCLUSION) {
      conclusion = step.fact();
      return;
    }
    try {
      steps.add(codec.encode(step));
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException(
              "the proof cannot be kept in "
                  + System.getProperty("java.io.tmpdir")
                  + ": "
                  + e.getMessage(),
              e));
    }
  }

  /** Returns why there is no proof of the recorded solve's outcome, or nothing if there is one. */
  public Optional<String> obstacle(IntegerOutcome outcome) {
    if (outcome instanceof IntegerOutcome.Unbounded) {
      return Optional.of(Vipr.NO_RAYS);
    }
    return conclusion == null
            || (outcome instanceof IntegerOutcome.Stopped stopped && stopped.bound().isEmpty())
        ? Optional.of(Vipr.NOTHING_PROVEN)
        : Optional.empty();
  }

  /**
   * Writes a file, whole or not at all. That of a stopped solve proves its bound.
   *
   * @throws IllegalArgumentException if there is an {@link #obstacle}
   */
  public void write(IntegerOutcome outcome, Path file) throws IOException {
    try (OutputFile output = OutputFile.open(file, List.of())) {
      write(outcome, output.writer());
      output.commit();
    }
  }

  /** Writes to a writer likewise, flushes it and leaves it open. */
  public void write(IntegerOutcome outcome, Writer out) throws IOException {
    Optional<String> obstacle = obstacle(outcome);
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
    new IntegerProofWriter(outcome, out).write(steps, Objects.requireNonNull(conclusion));
    out.flush();
  }

  /** Deletes the temporary file. */
  @Override
  public void close() throws IOException {
    steps.close();
  }
}
