package dev.farkas.bench.commands;

import dev.farkas.api.RationalVector;
import dev.farkas.api.Statistics;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.bench.results.ResultTable;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Svm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the time of a support vector machine grows with the number of points. */
@Command(
    name = "svm",
    description = "Trains on separable random points, in a warm JVM, and compares the sizes.")
public final class SvmScalingCommand implements Callable<Integer> {
  private static final long UNIT = 10_000;

  @Mixin CommandOutput output = new CommandOutput();

  @Option(names = "--points", split = ",", description = "The sizes (default: 10000,100000).")
  List<Integer> sizes = List.of(10_000, 100_000);

  @Option(names = "--features", description = "The dimension (default: 20).")
  int features = 20;

  @Option(names = "--runs", description = "Data sets of each size (default: 5).")
  int runs = 5;

  @Option(names = "--seed", description = "Seed of the first data set (default: 1).")
  long seed = 1;

  @Option(names = "--time-limit", description = "Seconds for each solve (default: 60).")
  double limit = 60;

  @Mixin PipelineOptions options = new PipelineOptions();

  @Override
  public Integer call() {
    if (features < 1 || runs < 1 || sizes.stream().anyMatch(size -> size < 2)) {
      output.log().println("bench: it takes at least 2 points, 1 feature and 1 run");
      return ExitCode.USAGE;
    }
    Pipeline pipeline = options.pipeline(limit);
    for (int run = 1; run <= runs; run++) {
      Svm.train(problem(sizes.get(0), seed - run), pipeline);
    }
    ResultTable table =
        new ResultTable(
            "Points", "Median seconds", "Ratio", "Mean iterations", "Mean slides", "Mean jumps");
    List<Double> medians = new ArrayList<>();
    for (int size : sizes) {
      double[] seconds = new double[runs];
      long iterations = 0;
      long slides = 0;
      long jumps = 0;
      for (int run = 0; run < runs; run++) {
        Svm.Training training = Svm.train(problem(size, seed + run), pipeline);
        if (!(training.outcome() instanceof SvmOutcome.Separable)) {
          output.log().println("bench: separable points were not separated");
          return CommandOutput.WRONG;
        }
        seconds[run] = training.elapsed().toNanos() / 1e9;
        iterations += training.statistics().count(Statistics.ITERATIONS);
        slides += training.statistics().count(Statistics.SLIDES);
        jumps += training.statistics().count(Statistics.JUMPS);
      }
      Arrays.sort(seconds);
      medians.add(seconds[runs / 2]);
      table.row(
          ResultTable.count(size),
          ResultTable.figure(seconds[runs / 2]),
          ResultTable.figure(seconds[runs / 2] / medians.get(0)),
          ResultTable.count(iterations / runs),
          ResultTable.count(slides / runs),
          ResultTable.count(jumps / runs));
    }
    output.print(table);
    return 0;
  }

  /** Gaussian points of four decimals, on alternate sides of a random plane, with no gap left. */
  private SvmProblem problem(int size, long dataSeed) {
    Random random = new Random(dataSeed);
    long[] normal = random.longs(features, 1, 1000).toArray();
    SvmProblem.Builder problem = SvmProblem.builder(features);
    for (int added = 0; added < size; ) {
      BigInteger[] point = new BigInteger[features];
      long side = -UNIT;
      for (int j = 0; j < features; j++) {
        long value = Math.round(UNIT * random.nextGaussian());
        point[j] = BigInteger.valueOf(value);
        side += normal[j] * value;
      }
      if (Long.signum(side) == (added % 2 == 0 ? 1 : -1)) {
        problem.add(side > 0, RationalVector.of(point, BigInteger.valueOf(UNIT)));
        added++;
      }
    }
    return problem.build();
  }
}
