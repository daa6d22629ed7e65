package dev.farkas.bench.commands;

import dev.farkas.bench.peers.FarkasProcess;
import dev.farkas.bench.peers.TemporaryFolder;
import dev.farkas.bench.peers.TimedProcess;
import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.Averages;
import dev.farkas.bench.results.Conclusion;
import dev.farkas.bench.results.ResultTable;
import dev.farkas.formats.Answer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands run in turns, so that all meet the same machine. */
@Command(
    name = "startup",
    description = "Times 'farkas solve' on a tiny model against a JVM that prints one line.")
public final class StartupCommand implements Callable<Integer> {
  private static final int HEAP_MEGABYTES = 2048;

  @Parameters(paramLabel = "MODEL", description = "A model that takes no time to solve.")
  Path file = Path.of("");

  @Option(names = "--runs", paramLabel = "N", description = "Runs of each (default: 20).")
  int runs = 20;

  @Mixin LauncherOptions launchers = new LauncherOptions();
  @Mixin CommandOutput output = new CommandOutput();

  private record Timing(String title, ProcessBuilder command, List<Double> seconds) {
    Timing(String title, ProcessBuilder command) {
      this(title, command, new ArrayList<>());
    }
  }

  /** The yardstick. */
  static final class OneLine {
    private OneLine() {}

    public static void main(String[] arguments) {
      System.out.println("one line");
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    BenchmarkModel model = BenchmarkModel.of(file);
    List<Timing> timings = new ArrayList<>();
    try (TemporaryFolder folder = TemporaryFolder.create()) {
      for (Map.Entry<String, FarkasProcess> build : launchers.builds(HEAP_MEGABYTES).entrySet()) {
        if (!proves(build.getValue(), model, folder)) {
          output.log().println(build.getKey() + " did not prove " + model.name());
          return CommandOutput.WRONG;
        }
        timings.add(new Timing(build.getKey(), build.getValue().command(file)));
      }
      timings.add(new Timing("JVM that prints one line", yardstick(folder)));
      for (int run = 0; run < Math.max(1, runs); run++) {
        for (Timing timing : timings) {
          timing.seconds.add(seconds(timing.command, folder));
        }
      }
    }
    ResultTable table = new ResultTable("Command", "Median seconds", "Farkas / command");
    double own = Averages.median(timings.get(0).seconds);
    for (Timing timing : timings) {
      double median = Averages.median(timing.seconds);
      table.row(timing.title, ResultTable.figure(median), ResultTable.figure(own / median));
    }
    output.print(table);
    return 0;
  }

  /** Tells whether an untimed solve leaves a proof of the expected answer. */
  private static boolean proves(FarkasProcess build, BenchmarkModel model, TemporaryFolder folder)
      throws IOException, InterruptedException {
    Path written = folder.file("answer.json");
    Files.deleteIfExists(written);
    ProcessBuilder command = build.command(model.file(), "--json", written.toString());
    if (TimedProcess.run(command, folder, FarkasProcess.FIRST_USE_LIMIT).status() != 0) {
      return false;
    }
    Answer answer = Answer.read(model.read(), written);
    return answer.objection().isEmpty()
        && Attempt.of(Conclusion.of(answer.outcome()), 0)
            .checkedAgainst(model.expected())
            .isRight();
  }

  private static double seconds(ProcessBuilder command, TemporaryFolder folder)
      throws IOException, InterruptedException {
    TimedProcess run = TimedProcess.run(command, folder, FarkasProcess.FIRST_USE_LIMIT);
    if (run.status() != 0) {
      throw new IOException(
          String.join(" ", command.command()) + " ended with the status " + run.status());
    }
    return run.seconds();
  }

  /** Its class stands alone in a folder, since opening jars would slow it down. */
  private static ProcessBuilder yardstick(TemporaryFolder folder) throws IOException {
    String resource = OneLine.class.getName().replace('.', '/') + ".class";
    Path copy = folder.file(resource);
    Files.createDirectories(Objects.requireNonNull(copy.getParent()));
    try (InputStream bytes = OneLine.class.getResourceAsStream("/" + resource)) {
      Files.copy(Objects.requireNonNull(bytes), copy);
    }
    return new ProcessBuilder(TimedProcess.java(folder.path().toString(), OneLine.class.getName()));
  }
}
