package dev.farkas.bench;

import dev.farkas.bench.kernels.Arithmetic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "kernels",
    description = "Runs JMH on the exact kernels, beside the JDK and Apfloat. Takes minutes.")
final class KernelsCommand implements Callable<Integer> {
  @Option(names = "--only", paramLabel = "REGEX", description = "Run the matching benchmarks.")
  String only = "";

  @Mixin Streams streams = new Streams();

  @Override
  public Integer call() throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(Arithmetic.class.getPackageName() + ".*" + only)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    Map<String, Map<String, String>> cells = new LinkedHashMap<>();
    List<String> libraries = new ArrayList<>();
    for (RunResult result : new Runner(options.build()).run()) {
      BenchmarkParams params = result.getParams();
      String library = params.getParam("library");
      if (!libraries.contains(library)) {
        libraries.add(library);
      }
      cells
          .computeIfAbsent(title(params), title -> new LinkedHashMap<>())
          .put(library, Table.figure(result.getPrimaryResult().getScore()));
    }
    List<String> headings = new ArrayList<>(List.of("Milliseconds"));
    headings.addAll(libraries);
    Table table = new Table(headings);
    cells.forEach(
        (title, scores) -> {
          List<String> row = new ArrayList<>(List.of(title));
          libraries.forEach(library -> row.add(scores.getOrDefault(library, "-")));
          table.row(row);
        });
    streams.print(table);
    return 0;
  }

  private static String title(BenchmarkParams params) {
    String method = params.getBenchmark();
    StringBuilder title = new StringBuilder(method.substring(method.lastIndexOf('.') + 1));
    for (String key : params.getParamsKeys()) {
      if (!key.equals("library")) {
        title.append(", " + Table.count(Long.parseLong(params.getParam(key))) + " " + key);
      }
    }
    return title.toString();
  }
}
