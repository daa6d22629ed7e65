package dev.farkas.bench.experiments;

import dev.farkas.bench.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The tables of docs/algorithms.md. */
@Command(name = "experiments", description = "Repeats the papers' experiments with real oracles.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ExperimentsCommand implements Callable<Integer> {
  enum Part {
    CUBES,
    RANDOM,
    PERCEPTRON,
    ORACLES,
    RETIREMENT,
    REACH
  }

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "PART",
      description =
          "Any of cubes, random, perceptron, oracles, retirement and reach (default: all, and"
              + " reach if there is a --models).")
  List<Part> parts = List.of();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Processor time for one solve (default: ${DEFAULT-VALUE}).")
  double seconds = 5;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Random cases of each size (default: ${DEFAULT-VALUE}).")
  int seeds = 10;

  @Option(
      names = "--max-columns",
      paramLabel = "N",
      description = "Leave out cases with more columns.")
  int maxColumns = Integer.MAX_VALUE;

  @Option(names = "--models", paramLabel = "DIR", description = "The MPS files for reach.")
  @Nullable Path models;

  @Option(
      names = "--solvers",
      paramLabel = "ID",
      split = ",",
      description = "The solvers for reach (default: ${DEFAULT-VALUE}).")
  List<String> solvers = List.of("walkvertices", "one-query");

  @Override
  public Integer call() throws IOException {
    if (!(seconds > 0) || seeds < 1) {
      throw new ParameterException(spec.commandLine(), "--time-limit and --seeds must be positive");
    }
    if (models == null && parts.contains(Part.REACH)) {
      throw new ParameterException(spec.commandLine(), "reach needs --models DIR");
    }
    Lab lab = new Lab(seconds, seeds, maxColumns);
    PrintWriter out = spec.commandLine().getOut();
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      Table table =
          switch (part) {
            case CUBES -> Jumps.onCubes(lab);
            case RANDOM -> Jumps.onRandomPrograms(lab);
            case PERCEPTRON -> Perceptron.againstWalking(lab);
            case ORACLES -> Oracles.sideBySide(lab);
            case RETIREMENT -> Retirement.table(lab);
            case REACH -> models == null ? null : Reach.table(models, solvers, lab);
          };
      if (table != null) {
        out.print("## " + part.name().toLowerCase(Locale.ROOT) + "\n\n" + table + "\n");
        out.flush();
      }
    }
    return ExitCode.OK;
  }
}
