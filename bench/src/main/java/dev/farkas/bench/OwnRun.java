package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.PluginException;
import dev.farkas.api.Statistics;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import dev.farkas.formats.ModelReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Farkas on one case in this JVM, from opening the file to the end of verification.
 *
 * @param solvers the solver that ran, and any that helped
 * @param stages seconds for each of {@link #STAGES}
 */
record OwnRun(
    Case subject, int rows, int columns, Attempt attempt, String solvers, List<Double> stages) {
  static final List<String> STAGES = List.of("Reading", "Search", "Exact", "Verifying");

  /** Solves a case, unless it has too many columns. A failure's cause goes to the log. */
  static Optional<OwnRun> of(
      Case subject, Pipeline pipeline, double limit, int mostColumns, PrintWriter log) {
    long began = System.nanoTime();
    try {
      LinearProgram program = read(subject);
      double reading = (System.nanoTime() - began) / 1e9;
      return program.columns().size() > mostColumns
          ? Optional.empty()
          : Optional.of(of(subject, pipeline.solve(program), reading, limit));
    } catch (IOException | PluginException | OutOfMemoryError e) {
      log.println(subject.name() + ": " + e.getMessage());
      return Optional.of(
          new OwnRun(subject, 0, 0, Attempt.FAILED, "", List.of(0.0, 0.0, 0.0, 0.0)));
    }
  }

  private static OwnRun of(Case subject, Result result, double reading, double limit) {
    double solving = result.elapsed().toNanos() / 1e9;
    double exact = seconds(result, Statistics.EXACT);
    double verifying = seconds(result, Statistics.VERIFICATION);
    Optional<Verdict> verdict = Verdict.of(result.outcome());
    Attempt attempt =
        reading + solving >= limit
            ? Attempt.OVER
            : verdict.isEmpty() ? Attempt.STALLED : Attempt.of(verdict, reading + solving);
    List<String> solvers = new ArrayList<>(List.of(result.solver()));
    solvers.addAll(result.statistics().helpers());
    LinearProgram program = result.outcome().program();
    return new OwnRun(
        subject,
        program.rows().size(),
        program.columns().size(),
        attempt.checkedAgainst(subject.expected()),
        String.join(", ", solvers),
        List.of(reading, solving - exact - verifying, exact, verifying));
  }

  static LinearProgram read(Case subject) throws IOException {
    return ModelReader.standard().read(subject.file());
  }

  private static double seconds(Result result, String stage) {
    return result.statistics().stages().getOrDefault(stage, Duration.ZERO).toNanos() / 1e9;
  }

  /** Returns what peers are held to: the expected answer, or else the one proven here. */
  Optional<Verdict> truth() {
    return subject.expected().or(attempt::verdict);
  }
}
