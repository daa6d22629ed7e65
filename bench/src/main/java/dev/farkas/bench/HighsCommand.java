package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "highs",
    description = "Times 'farkas solve FILE' against 'highs FILE' as whole processes, in turns.")
final class HighsCommand implements Callable<Integer> {
  private static final Pattern OPTIMAL = Pattern.compile("(?m)^Model\\s+status\\s*: Optimal");
  private static final int MEGABYTES = 4096;
  private static final int STOPPED = 3;

  /** In seconds. Processes that take less differ mostly in how they start. */
  private static final double SHIFT = 1;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Models with an optimum, or folders of them.")
  List<Path> paths = List.of();

  @Option(names = "--max-columns", paramLabel = "N", description = "Leave out wider programs.")
  int mostColumns = Integer.MAX_VALUE;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The limit for each process (default: 60).")
  double limit = 60;

  @Mixin Launcher launcher = new Launcher();
  @Mixin Streams streams = new Streams();

  private final Table programs = new Table("Program", "Rows", "Columns", "Farkas", "highs");
  private final List<Double> own = new ArrayList<>();
  private final List<Double> theirs = new ArrayList<>();
  private int tried;
  private int proven;
  private boolean failed;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Child.isInstalled("highs")) {
      throw new IOException("highs is not on the PATH");
    }
    try (Scratch scratch = Scratch.create()) {
      for (Case subject : Case.in(paths)) {
        LinearProgram program = OwnRun.read(subject);
        if (program.columns().size() <= mostColumns) {
          streams.log().println(subject.name());
          run(subject.name(), program, scratch);
        }
      }
    }
    double ownMean = Means.shiftedGeometric(own, SHIFT);
    double theirMean = Means.shiftedGeometric(theirs, SHIFT);
    Table summary =
        new Table("Solver", "Solved", "Shifted geometric mean where highs solves", "Ratio");
    summary.row(
        "Farkas",
        proven + " of " + tried,
        Table.figure(ownMean),
        Table.figure(ownMean / theirMean));
    summary.row("highs", theirs.size() + " of " + tried, Table.figure(theirMean), Table.figure(1));
    streams.print(summary);
    streams.print(programs);
    return failed ? Bench.WRONG : 0;
  }

  /** Both read the same uncompressed file. */
  private void run(String name, LinearProgram program, Scratch scratch)
      throws IOException, InterruptedException {
    String model = PeerFiles.mps(program, scratch);
    ProcessBuilder command = launcher.solve(scratch.file(model), MEGABYTES);
    if (tried++ == 0) {
      // The launcher builds itself on first use.
      Child.run(command, scratch, Launcher.LIMIT);
    }
    Child farkas = Child.run(command, scratch, limit);
    Child highs = Child.run(new ProcessBuilder("highs", model), scratch, limit);
    boolean proves = farkas.finished() && farkas.status() == 0;
    boolean solves = highs.finished() && OPTIMAL.matcher(highs.output()).find();
    proven += proves ? 1 : 0;
    failed |= farkas.finished() && !proves && farkas.status() != STOPPED;
    if (solves) {
      own.add(proves ? farkas.seconds() : limit);
      theirs.add(highs.seconds());
    }
    programs.row(
        name,
        Table.count(program.rows().size()),
        Table.count(program.columns().size()),
        cell(farkas, proves),
        cell(highs, solves));
  }

  private static String cell(Child run, boolean solved) {
    return solved
        ? Table.figure(run.seconds())
        : (run.finished() ? Attempt.FAILED : Attempt.OVER).cell();
  }
}
