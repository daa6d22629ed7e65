package dev.farkas.formats;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.internal.logic.LazyRowsFailure;
import dev.farkas.formats.command.InputFile;
import dev.farkas.formats.command.OutputFile;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.vipr.LinearProofWriter;
import dev.farkas.formats.internal.vipr.Obstacles;
import dev.farkas.formats.internal.vipr.ViprReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Writes the proofs of linear programs in VIPR 1.1, for checkers outside this project, and checks
 * the proofs of any solver. {@link ViprRecorder} writes those of integer programs.
 *
 * @see "Cheung, Gleixner and Steffy, Verifying Integer Programming Results, IPCO 2017"
 */
public final class Vipr {
  /**
   * What the check of a proof found. Just one of the two is present.
   *
   * @param proven the outcome; a stopped one if the proof leaves a gap
   * @param objection the first thing wrong, with its line
   */
  public record Verdict(Optional<IntegerOutcome> proven, Optional<String> objection) {}

  private Vipr() {}

  /**
   * Checks that a complete proof holds and is about a program, which need have no integer column.
   * It forgets each step at the last use that the file gives. With logical constraints it is about
   * the {@linkplain IntegerProgram#reformulation() reformulation}, and with lazy rows it takes the
   * program of the outcome, which states them.
   *
   * @throws ModelFormatException if it is no complete VIPR file
   * @throws IOException if it cannot be read
   */
  public static Verdict check(IntegerProgram program, Path file) throws IOException {
    return InputFile.read(file, (stream, name) -> check(program, stream, name));
  }

  /** Checks a stream likewise, and leaves it open. Messages call it {@code name}. */
  public static Verdict check(IntegerProgram program, InputStream stream, String name)
      throws IOException {
    Lines lines = Lines.inPieces(stream);
    ViprReader reader = new ViprReader(program.reformulation().program(), lines);
    try (lines) {
      IntegerOutcome proven = program.reformulation().restore(reader.read(), List.of());
      return new Verdict(Optional.of(proven), Optional.empty());
    } catch (LazyRowsFailure failure) {
      throw failure.rethrow();
    } catch (BadInput fault) {
      throw fault.in(name, lines.number());
    } catch (IllegalArgumentException rejection) {
      String why = "line " + lines.number() + ": " + reader.part() + rejection.getMessage();
      return new Verdict(Optional.empty(), Optional.of(Text.printable(why)));
    }
  }

  /** Returns why the format cannot prove this outcome, or nothing if it can. */
  public static Optional<String> obstacle(Outcome outcome) {
    if (outcome instanceof Outcome.Unbounded) {
      return Optional.of(Obstacles.NO_RAYS);
    }
    if (outcome instanceof Outcome.Stopped) {
      return Optional.of(Obstacles.NOTHING_PROVEN);
    }
    return outcome instanceof Outcome.Optimal && !outcome.program().hessian().isEmpty()
        ? Optional.of("VIPR has no quadratic objectives")
        : Optional.empty();
  }

  /**
   * Writes a file, whole or not at all.
   *
   * @throws IllegalArgumentException if there is an {@link #obstacle}
   */
  public static void write(Outcome outcome, Path file) throws IOException {
    OutputFile.write(file, out -> write(outcome, out));
  }

  /**
   * Writes to a writer, flushes it and leaves it open.
   *
   * @throws IllegalArgumentException if there is an {@link #obstacle}
   */
  public static void write(Outcome outcome, Writer out) throws IOException {
    Optional<String> obstacle = obstacle(outcome);
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
    LinearProofWriter.write(outcome, out);
    out.flush();
  }
}
