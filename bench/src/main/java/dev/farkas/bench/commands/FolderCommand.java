package dev.farkas.bench.commands;

import dev.farkas.api.LinearProgram;
import dev.farkas.bench.results.ResultTable;
import dev.farkas.formats.ModelReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that measures models one by one, and gives a line for each and a summary. */
abstract class FolderCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Models, or folders of them.")
  List<Path> paths = List.of();

  @Option(names = "--max-columns", paramLabel = "N", description = "Leave out wider programs.")
  int mostColumns = Integer.MAX_VALUE;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The limit for each solve (default: ${DEFAULT-VALUE}).")
  double limit;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "Write the table of programs here, tab-separated, instead of printing it.")
  @Nullable Path data;

  @Mixin CommandOutput output = new CommandOutput();

  private final boolean takesIntegers;

  /** A model as read: the relaxation, and the names of the integer columns. */
  record LoadedModel(
      BenchmarkModel source, LinearProgram program, List<String> integers, double readingSeconds) {}

  FolderCommand(double defaultLimit, boolean takesIntegers) {
    this.limit = defaultLimit;
    this.takesIntegers = takesIntegers;
  }

  /** Readies the solvers, and returns the headings of the cells that {@link #measure} gives. */
  abstract List<String> prepare() throws IOException, InterruptedException;

  abstract List<String> measure(LoadedModel model) throws IOException, InterruptedException;

  /** Returns the cells of a model that cannot be read, or ends the run. */
  List<String> unreadable(IOException cause) throws IOException {
    throw cause;
  }

  abstract ResultTable summary();

  /** Tells whether Farkas was wrong or failed. */
  boolean foundFault() {
    return false;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<BenchmarkModel> models = BenchmarkModel.in(paths);
    if (data != null) {
      // A path that cannot be written shows before a long run, and old data outlives a broken one.
      Files.write(data, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    List<String> headings = new ArrayList<>(List.of("Program", "Rows", "Columns"));
    headings.addAll(prepare());
    ResultTable programs = new ResultTable(headings);
    for (BenchmarkModel model : models) {
      Optional<List<String>> line = line(model);
      line.ifPresent(programs::row);
      line.ifPresent(cells -> output.log().println(String.join(" ", cells)));
    }
    output.print(summary());
    if (data == null) {
      output.print(programs);
    } else {
      Files.writeString(data, programs.tabSeparated());
    }
    return foundFault() ? CommandOutput.WRONG : 0;
  }

  private Optional<List<String>> line(BenchmarkModel model)
      throws IOException, InterruptedException {
    List<String> integers = new ArrayList<>();
    long began = System.nanoTime();
    ModelReader reader = ModelReader.standard();
    LinearProgram program;
    try {
      program = (takesIntegers ? reader.withIntegers(integers::addAll) : reader).read(model.file());
    } catch (IOException e) {
      return Optional.of(line(model, 0, 0, unreadable(e)));
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    int columns = program.columns().size();
    if (columns > mostColumns) {
      return Optional.empty();
    }
    List<String> cells = measure(new LoadedModel(model, program, integers, seconds));
    return Optional.of(line(model, program.rows().size(), columns, cells));
  }

  private static List<String> line(BenchmarkModel model, int rows, int columns, List<String> rest) {
    Stream<String> first = Stream.of(model.name(), String.valueOf(rows), String.valueOf(columns));
    return Stream.concat(first, rest.stream()).toList();
  }
}
