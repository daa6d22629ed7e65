package dev.farkas.bench;

import dev.farkas.api.Bound;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "stopped",
    description = "Counts the points and bounds of solves that meet their time limit.")
final class StoppedCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Model files, or folders of them.")
  List<Path> paths = List.of();

  @Option(names = "--millis", paramLabel = "N", description = "The time limit (default: 1000).")
  long millis = 1000;

  @Mixin Streams streams = new Streams();

  @Override
  public Integer call() throws IOException {
    Pipeline pipeline = Pipeline.builder().timeLimit(Duration.ofMillis(millis)).build();
    int stopped = 0;
    int points = 0;
    int bounds = 0;
    int fromDuals = 0;
    long latest = 0;
    for (Case subject : Case.in(paths)) {
      Result result = pipeline.solve(OwnRun.read(subject));
      if (result.outcome() instanceof Outcome.Stopped stop) {
        stopped++;
        points += stop.point().isPresent() ? 1 : 0;
        bounds += result.bound().isPresent() ? 1 : 0;
        fromDuals +=
            result
                    .bound()
                    .map(Bound::duals)
                    .filter(duals -> !duals.equals(RationalVector.zeros(duals.size())))
                    .isPresent()
                ? 1
                : 0;
        latest = Math.max(latest, result.elapsed().toMillis() - millis);
      }
    }
    Table table =
        new Table(
            "Stopped",
            "With a point",
            "With a bound",
            "Of those, by nonzero duals",
            "Latest end, s past the limit");
    table.row(
        Table.count(stopped),
        Table.count(points),
        Table.count(bounds),
        Table.count(fromDuals),
        Table.figure(latest / 1e3));
    streams.print(table);
    return 0;
  }
}
