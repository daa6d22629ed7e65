package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.engine.Pipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reports a warm JVM's times too, since warming up weighs most on the shortest numbers. */
@Command(
    name = "growth",
    description = "Finds the exponent with which time grows in the length of the numbers.")
final class GrowthCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "MODEL",
      arity = "2..*",
      description = "Programs of one shape, with ever longer coefficients.")
  List<Path> models = List.of();

  @Option(names = "--runs", paramLabel = "N", description = "Warm runs of each (default: 3).")
  int runs = 3;

  @Mixin PipelineOptions options = new PipelineOptions();
  @Mixin Streams streams = new Streams();

  private record Sample(int bits, double first, double warm) {}

  @Override
  public Integer call() throws IOException {
    Pipeline pipeline = options.pipeline();
    List<Case> cases = Case.in(models);
    List<List<Double>> seconds = new ArrayList<>();
    cases.forEach(subject -> seconds.add(new ArrayList<>()));
    for (int round = 0; round <= Math.max(1, runs); round++) {
      for (int k = 0; k < cases.size(); k++) {
        Attempt attempt =
            OwnRun.of(cases.get(k), pipeline, options.limit, Integer.MAX_VALUE, streams.log())
                .orElseThrow()
                .attempt();
        streams.log().println(cases.get(k).name() + " " + attempt.cell());
        if (!attempt.isRight()) {
          return Bench.WRONG;
        }
        seconds.get(k).add(attempt.seconds());
      }
    }
    List<Sample> samples = new ArrayList<>();
    Table table = new Table("Program", "Bits", "First run", "Exponent", "Warm", "Exponent");
    for (int k = 0; k < cases.size(); k++) {
      List<Double> own = seconds.get(k);
      int bits = longestCoefficient(OwnRun.read(cases.get(k)));
      Sample now = new Sample(bits, own.get(0), Means.median(own.subList(1, own.size())));
      Sample before = k == 0 ? now : samples.get(k - 1);
      samples.add(now);
      double longer = (double) now.bits / before.bits;
      table.row(
          cases.get(k).name(),
          Table.count(bits),
          Table.figure(now.first),
          exponent(longer, now.first / before.first),
          Table.figure(now.warm),
          exponent(longer, now.warm / before.warm));
    }
    streams.print(table);
    return 0;
  }

  static String exponent(double timesLonger, double timesSlower) {
    return timesLonger == 1 ? "-" : Table.figure(Math.log(timesSlower) / Math.log(timesLonger));
  }

  private static int longestCoefficient(LinearProgram program) {
    int bits = 1;
    for (Row row : program.rows()) {
      for (int k = 0; k < row.coefficients().nonzeros(); k++) {
        bits = Math.max(bits, row.coefficients().numerator(k).bitLength());
      }
    }
    return bits;
  }
}
