package dev.farkas.bench.commands;

import dev.farkas.api.PluginException;
import dev.farkas.api.Statistics;
import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.Comparison;
import dev.farkas.bench.results.Conclusion;
import dev.farkas.bench.results.ResultTable;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A time runs from opening the file to the end of verification. */
@Command(
    name = "compare",
    description =
        "Solves models in one JVM, times each stage, and compares the answers with those expected.")
public final class CompareCommand extends FolderCommand {
  /** In seconds. It keeps the many tiny programs from deciding the mean alone. */
  private static final double SHIFT = 0.1;

  @Mixin PipelineOptions options = new PipelineOptions();

  private final List<Attempt> attempts = new ArrayList<>();
  private @Nullable Pipeline pipeline;

  CompareCommand() {
    super(60, /* takesIntegers= */ false);
  }

  @Override
  List<String> prepare() {
    pipeline = options.pipeline(limit);
    return List.of("Solver", "Reading", "Search", "Exact", "Verifying", Comparison.FARKAS);
  }

  @Override
  List<String> measure(LoadedModel model) {
    Result result;
    try {
      result = Objects.requireNonNull(pipeline).solve(model.program());
    } catch (PluginException | OutOfMemoryError e) {
      return failure(e);
    }
    double solving = result.elapsed().toNanos() / 1e9;
    double exact = seconds(result, Statistics.EXACT);
    double verifying = seconds(result, Statistics.VERIFICATION);
    Attempt attempt =
        attempt(result, model.readingSeconds() + solving).checkedAgainst(model.source().expected());
    attempts.add(attempt);
    List<String> solvers = new ArrayList<>(List.of(result.solver()));
    solvers.addAll(result.statistics().helpers());
    return List.of(
        String.join(", ", solvers),
        ResultTable.figure(model.readingSeconds()),
        ResultTable.figure(solving - exact - verifying),
        ResultTable.figure(exact),
        ResultTable.figure(verifying),
        attempt.cell());
  }

  private Attempt attempt(Result result, double seconds) {
    if (seconds >= limit) {
      return Attempt.OVER;
    }
    Optional<Conclusion> conclusion = Conclusion.of(result.outcome());
    return conclusion.isEmpty() ? Attempt.STALLED : Attempt.of(conclusion, seconds);
  }

  private static double seconds(Result result, String stage) {
    return result.statistics().stages().getOrDefault(stage, Duration.ZERO).toNanos() / 1e9;
  }

  @Override
  List<String> unreadable(IOException cause) {
    return failure(cause);
  }

  private List<String> failure(Throwable cause) {
    output.log().println(cause.getMessage());
    attempts.add(Attempt.FAILED);
    return List.of("", "", "", "", "", Attempt.FAILED.cell());
  }

  @Override
  ResultTable summary() {
    return new Comparison(attempts, Map.of(), limit, SHIFT).table();
  }

  @Override
  boolean foundFault() {
    return attempts.stream().anyMatch(Attempt::isFault);
  }
}
