package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import dev.farkas.bench.families.Transport;
import dev.farkas.formats.ModelWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scale",
    description = "Measures the memory for a smaller model and for a larger one.")
final class ScaleCommand implements Callable<Integer> {
  private static final String GNU_TIME = "time";

  @Parameters(
      paramLabel = "MODEL",
      arity = "0..2",
      description = "The two (default: a transport program, and one a tenth of its size).")
  List<Path> models = List.of();

  @Option(
      names = "--columns",
      paramLabel = "N",
      description = "The transport program's columns (default: 100000).")
  int columns = 100_000;

  @Option(names = "--seed", paramLabel = "N", description = "The generator's seed (default: 1).")
  long seed = 1;

  @Mixin Launcher launcher = new Launcher();
  @Mixin Streams streams = new Streams();

  private record Need(LinearProgram program, double seconds, double resident, int heap) {
    List<String> row() {
      return List.of(
          Table.count(program.columns().size()),
          Table.count(program.rows().size()),
          Table.figure(seconds),
          Table.count(Math.round(resident)),
          Table.count(heap));
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Child.isInstalled(GNU_TIME)) {
      throw new IOException("GNU time, which reports the peak memory, is not on the PATH");
    }
    if (models.size() == 1) {
      throw new IOException("name two models, or none");
    }
    Need small =
        measure(
            models.isEmpty()
                ? Transport.of(columns / 10, seed)
                : OwnRun.read(Case.of(models.get(0))));
    Need large =
        measure(
            models.isEmpty() ? Transport.of(columns, seed) : OwnRun.read(Case.of(models.get(1))));
    Table table = new Table("Columns", "Rows", "Seconds", "Peak resident MB", "Least heap MB");
    table.row(small.row());
    table.row(large.row());
    table.row(
        "Ratio",
        "",
        Table.figure(large.seconds / small.seconds),
        Table.figure(large.resident / small.resident),
        Table.figure((double) large.heap / small.heap));
    streams.print(table);
    return 0;
  }

  private Need measure(LinearProgram program) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path model = scratch.file("model.mps");
      ModelWriter.mps().write(program, model);
      if (!launcher.proves(Case.of(model), scratch)) {
        throw new IOException("Farkas did not prove " + program.columns().size() + " columns");
      }
      Path peak = scratch.file("peak.txt");
      ProcessBuilder command = launcher.solve(model, Bench.HEAP_MEGABYTES);
      command.command().addAll(0, List.of(GNU_TIME, "-q", "-f", "%M", "-o", peak.toString()));
      double seconds = Child.run(command, scratch, Launcher.LIMIT).seconds();
      double resident = Long.parseLong(Files.readString(peak).strip()) / 1024.0;
      return new Need(program, seconds, resident, leastHeap(model, scratch, 3 * seconds + 5));
    }
  }

  /** Bisects to within a tenth. A heap so tight that the solve passes the limit is too small. */
  private int leastHeap(Path model, Scratch scratch, double limit)
      throws IOException, InterruptedException {
    int failing = 2;
    int enough = Bench.HEAP_MEGABYTES;
    while (enough - failing > Math.max(1, enough / 10)) {
      int megabytes = (int) Math.ceil(Math.sqrt((double) failing * enough) - 0.5);
      boolean proven = Child.run(launcher.solve(model, megabytes), scratch, limit).status() == 0;
      streams.log().println(megabytes + " MB: " + (proven ? "enough" : "too small"));
      enough = proven ? megabytes : enough;
      failing = proven ? failing : megabytes;
    }
    return enough;
  }
}
