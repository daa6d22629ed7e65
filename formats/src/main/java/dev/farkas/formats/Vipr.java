package dev.farkas.formats;

import dev.farkas.api.Outcome;
import dev.farkas.formats.command.OutputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Writes proofs of optimality and infeasibility in VIPR 1.1, for checkers outside this project.
 *
 * @see "Cheung, Gleixner and Steffy, Verifying Integer Programming Results, IPCO 2017"
 */
public final class Vipr {
  private Vipr() {}

  /** Returns why the format cannot prove this outcome, or nothing if it can. */
  public static Optional<String> obstacle(Outcome outcome) {
    if (outcome instanceof Outcome.Unbounded) {
      return Optional.of("VIPR has no proof of unboundedness");
    }
    if (outcome instanceof Outcome.Stopped) {
      return Optional.of("the solve stopped before there was anything to prove");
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
    try (OutputFile output = OutputFile.open(file, List.of())) {
      write(outcome, output.writer());
      output.commit();
    }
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
    new ViprWriter(outcome.program(), out).write(outcome);
    out.flush();
  }
}
