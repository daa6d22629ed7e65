package dev.farkas.bench.commands;

import dev.farkas.engine.Pipeline;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose how Farkas solves. */
final class PipelineOptions {
  @Option(names = "--solver", paramLabel = "ID", description = "The solver (default: auto).")
  String solver = "auto";

  @Option(names = "--oracle", paramLabel = "ID", split = ",", description = "The oracles.")
  List<String> oracles = List.of();

  @Option(
      names = "--preprocess",
      paramLabel = "ID",
      split = ",",
      description = "The preprocessors, or none.")
  List<String> preprocessors = List.of();

  Pipeline pipeline(double limit) {
    Pipeline.Builder builder =
        Pipeline.builder()
            .solver(solver)
            .oracles(oracles.toArray(String[]::new))
            .timeLimit(Duration.ofMillis((long) (limit * 1e3)));
    if (!preprocessors.isEmpty()) {
      builder.preprocessors(preprocessors.toArray(String[]::new));
    }
    return builder.build();
  }
}
