package dev.farkas.formats;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.ProofStep;
import dev.farkas.formats.command.OutputFile;
import dev.farkas.formats.command.ProofRecording;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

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
  private final ProofRecording recording;

  private ViprRecorder(ProofRecording recording) {
    this.recording = recording;
  }

  /** Returns a recorder with no steps. */
  public static ViprRecorder open() throws IOException {
    return new ViprRecorder(new ProofRecording());
  }

  /**
   * Takes a step. If the temporary file has no room for it, the proof is dropped, and a {@link
   * dev.farkas.api.StoppedException} ends the solve with its best point and bound.
   */
  @Override
  public void accept(ProofStep step) {
    recording.accept(step);
  }

  /** Returns why there is no proof of the recorded solve's outcome, or nothing if there is one. */
  public Optional<String> obstacle(IntegerOutcome outcome) {
    return recording.obstacle(outcome);
  }

  /**
   * Writes a file, whole or not at all. That of a stopped solve proves its bound.
   *
   * @throws IOException also if the temporary file had no room for the steps
   * @throws IllegalArgumentException if there is another {@link #obstacle}
   */
  public void write(IntegerOutcome outcome, Path file) throws IOException {
    OutputFile.write(file, out -> write(outcome, out));
  }

  /** Writes to a writer likewise, flushes it and leaves it open. */
  public void write(IntegerOutcome outcome, Writer out) throws IOException {
    recording.write(outcome, out);
  }

  /** Deletes the temporary file. */
  @Override
  public void close() throws IOException {
    recording.close();
  }
}
