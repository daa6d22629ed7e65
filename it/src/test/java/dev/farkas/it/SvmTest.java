package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StopReason;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Svm;
import dev.farkas.testkit.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Support vector machines, on every complete oracle, steered and exact. */
class SvmTest {
  /** On so small a grid points repeat, contradict each other and line up all the time. */
  @Property(seed = "81", tries = 120)
  void agreesWithTheReferenceSolver(@ForAll long seed, @ForAll boolean throughOrigin) {
    Random random = new Random(seed);
    int features = 1 + random.nextInt(3);
    SvmProblem.Builder builder = SvmProblem.builder(features).throughOrigin(throughOrigin);
    for (int i = 1 + random.nextInt(5); i >= 0; i--) {
      builder.add(i % 2 == 0, random.longs(features, -1, 2).toArray());
    }
    SvmProblem problem = builder.build();
    Outcome expected = Reference.solver().solve(asProgram(problem), SolveContext.builder().build());
    for (Pipeline pipeline : ConvexTest.pipelines()) {
      SvmOutcome found = Svm.train(problem, pipeline).outcome();
      if (expected instanceof Outcome.Optimal best) {
        assertEquals(
            best.objective().reciprocal(),
            assertInstanceOf(SvmOutcome.Separable.class, found).marginSquared());
      } else {
        assertInstanceOf(SvmOutcome.Inseparable.class, found);
      }
    }
  }

  @Property(seed = "84", tries = 100)
  void aSoftMarginCostsWhatItsShortfallsDo(@ForAll long seed, @ForAll boolean throughOrigin) {
    Random random = new Random(seed);
    int features = 1 + random.nextInt(3);
    SvmProblem.Builder builder = SvmProblem.builder(features).throughOrigin(throughOrigin);
    List<long[]> points = new ArrayList<>();
    for (int i = 1 + random.nextInt(8); i >= 0; i--) {
      points.add(random.longs(features, -2, 3).toArray());
      builder.add(i % 2 == 0, points.get(points.size() - 1));
    }
    SvmProblem problem = builder.build();
    BigFraction cost = BigFraction.of(1 + random.nextInt(30), 10);
    SoftMarginOutcome.Optimal best = (SoftMarginOutcome.Optimal) Svm.trainSoft(problem, cost);
    BigFraction total = BigFraction.ZERO;
    for (int j = 0; j < features; j++) {
      total = total.add(best.weights().get(j).pow(2).divide(2));
    }
    for (int i = 0; i < points.size(); i++) {
      BigFraction shortfall =
          BigFraction.ONE.subtract(
              best.valueAt(RationalVector.of(points.get(i))).multiply(problem.sign(i)));
      total = shortfall.signum() > 0 ? total.add(shortfall.multiply(cost)) : total;
    }
    assertEquals(total, best.objective());
    Svm.SoftTraining walked =
        Svm.trainSoft(problem, cost, Pipeline.builder().solver("slidejump").build());
    assertEquals(best.weights(), ((SoftMarginOutcome.Optimal) walked.outcome()).weights());
    assertThrows(IllegalArgumentException.class, () -> Svm.trainSoft(problem, BigFraction.ZERO));
  }

  @Property(seed = "82", tries = 30)
  void repeatsChangeNothingAndOneContradictionEverything(@ForAll long seed) {
    Random random = new Random(seed);
    List<long[]> points = cloud(random, 10, 3);
    List<long[]> twice = new ArrayList<>(points);
    twice.addAll(points);
    Collections.shuffle(twice, random);
    SvmProblem contradicted = split(points).add(!isAbove(points.get(0)), points.get(0)).build();
    for (Pipeline pipeline : ConvexTest.pipelines()) {
      SvmOutcome.Separable once = separator(split(points).build(), pipeline);
      SvmOutcome.Separable again = separator(split(twice).build(), pipeline);
      assertEquals(once.weights(), again.weights());
      assertEquals(once.bias(), again.bias());
      assertInstanceOf(SvmOutcome.Inseparable.class, Svm.train(contradicted, pipeline).outcome());
    }
  }

  /**
   * Theorem 3.3 of v15. The rows are distinct and of length 1. The axes are the support vectors,
   * and any other row, having no negative entry, is a convex combination of them stretched by at
   * least 1. So only axes become tight, nothing jumps, and the oracle is asked once to start and
   * once to finish.
   */
  @Property(seed = "83", tries = 40)
  void slidesStraightToTheOptimumIfTheSupportVectorsSpanTheRest(@ForAll long seed) {
    Random random = new Random(seed);
    int features = 2 + random.nextInt(4);
    SvmProblem.Builder builder = SvmProblem.builder(features).throughOrigin(true);
    for (int axis = 0; axis < features; axis++) {
      long[] unit = new long[features];
      unit[axis] = 1;
      builder.add(true, unit);
    }
    IntStream.range(0, 12)
        .mapToObj(i -> onUnitSphere(random, features))
        .distinct()
        .forEach(point -> builder.add(true, point));
    SvmProblem problem = builder.build();
    for (Pipeline pipeline : ConvexTest.pipelines()) {
      List<Move> moves = new ArrayList<>();
      Svm.Training training = Svm.train(problem, pipeline.toBuilder().onMove(moves::add).build());
      assertEquals(
          IntStream.range(0, features).boxed().toList(),
          ((SvmOutcome.Separable) training.outcome()).supportVectors());
      Statistics statistics = training.statistics();
      assertEquals(0, statistics.count(Statistics.JUMPS));
      assertTrue(statistics.count(Statistics.SLIDES) <= features);
      assertEquals(List.of(2L), List.copyOf(statistics.oracleCalls().values()));
      moves.forEach(move -> move.activeRows().forEach(row -> assertTrue(row.index() < features)));
    }
  }

  /** Projects a positive point stereographically, which keeps all entries rational and positive. */
  private static RationalVector onUnitSphere(Random random, int features) {
    long[] plane = random.longs(features - 1, 1, 6).toArray();
    long squared = Arrays.stream(plane).map(t -> t * t).sum();
    long height = 1 + random.nextInt(4) + (long) Math.sqrt((double) squared);
    List<BigFraction> point = new ArrayList<>();
    Arrays.stream(plane)
        .forEach(t -> point.add(BigFraction.of(2 * t * height, height * height + squared)));
    point.add(BigFraction.of(height * height - squared, height * height + squared));
    return RationalVector.of(point);
  }

  @Test
  void steeringFinishesTallWideAndOffsetData() {
    Random random = new Random(5);
    List<long[]> stamps = cloud(random, 200, 5);
    stamps.forEach(point -> point[4] += 1_700_000_000_000_000L);
    for (List<long[]> points : List.of(cloud(random, 3000, 8), cloud(random, 12, 400), stamps)) {
      Svm.Training training =
          Svm.train(split(points).build(), Pipeline.builder().solver("slidejump").build());
      assertInstanceOf(SvmOutcome.Separable.class, training.outcome());
      assertEquals(0, training.statistics().count("exact_moves"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"slidejump", "barrier"})
  void aCommonPointTakesFewRecords(String solver) {
    Random random = new Random(6);
    SvmProblem.Builder noise = SvmProblem.builder(4);
    cloud(random, 300, 4).forEach(point -> noise.add(random.nextBoolean(), point));
    RationalVector shares =
        assertInstanceOf(
                SvmOutcome.Inseparable.class,
                Svm.train(noise.build(), Pipeline.builder().solver(solver).build()).outcome())
            .multipliers();
    assertTrue(
        IntStream.range(0, shares.size()).filter(i -> shares.signum(i) != 0).count() <= 4 + 2);
    assertEquals(
        BigFraction.of(2),
        IntStream.range(0, shares.size())
            .mapToObj(shares::get)
            .reduce(BigFraction::add)
            .orElseThrow());
  }

  @Test
  void stopsWhereverItIsCancelled() {
    SvmProblem problem = split(cloud(new Random(7), 20, 3)).build();
    for (int patience = 0; ; patience += 13) {
      AtomicInteger left = new AtomicInteger(patience);
      Pipeline pipeline = Pipeline.builder().cancelWhen(() -> left.decrementAndGet() < 0).build();
      if (!(Svm.train(problem, pipeline).outcome() instanceof SvmOutcome.Stopped stopped)) {
        assertTrue(patience > 100);
        break;
      }
      assertEquals(StopReason.CANCELLED, stopped.reason());
    }
    SvmOutcome late =
        Svm.train(problem, Pipeline.builder().timeLimit(Duration.ZERO).build()).outcome();
    assertEquals(StopReason.TIME_LIMIT, assertInstanceOf(SvmOutcome.Stopped.class, late).reason());
  }

  @Test
  void refusesProblemsWithoutAMargin() {
    assertThrows(IllegalArgumentException.class, () -> SvmProblem.builder(1).build());
    assertThrows(IllegalArgumentException.class, () -> SvmProblem.builder(1).add(true, 1).build());
    assertThrows(IllegalArgumentException.class, () -> SvmProblem.builder(1).add(true, 1, 2));
  }

  @Test
  void decidesTheSharedDataSets() throws IOException {
    Path folder = Repository.sharedData("svm");
    List<String> lines = Files.readAllLines(folder.resolve("expected.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      List<String> records = Files.readAllLines(folder.resolve(cells[0]));
      int features = records.get(0).split(",", -1).length - 1;
      SvmProblem.Builder problem = SvmProblem.builder(features);
      for (String record : records.subList(1, records.size())) {
        String[] values = record.split(",", -1);
        problem.add(values[features].equals(cells[1]), Arrays.copyOf(values, features));
      }
      assertEquals(
          cells[2].equals("separable") ? SvmOutcome.Separable.class : SvmOutcome.Inseparable.class,
          Svm.train(problem.build()).getClass(),
          line);
    }
  }

  /** Returns random points, of which the first two lie on different sides. */
  private static List<long[]> cloud(Random random, int size, int features) {
    List<long[]> points =
        IntStream.range(0, size).mapToObj(i -> random.longs(features, -20, 21).toArray()).toList();
    points.get(0)[0] = 50;
    points.get(1)[0] = -50;
    return points;
  }

  private static boolean isAbove(long[] point) {
    return point[0] + 2 * point[1] > 3;
  }

  private static SvmProblem.Builder split(List<long[]> points) {
    SvmProblem.Builder builder = SvmProblem.builder(points.get(0).length);
    points.forEach(point -> builder.add(isAbove(point), point));
    return builder;
  }

  private static SvmOutcome.Separable separator(SvmProblem problem, Pipeline pipeline) {
    return assertInstanceOf(SvmOutcome.Separable.class, Svm.train(problem, pipeline).outcome());
  }

  /** Returns the textbook program, whose optimum is w·w. */
  private static LinearProgram asProgram(SvmProblem problem) {
    var builder = LinearProgram.builder();
    for (int j = 0; j < problem.features(); j++) {
      var weight = builder.variable("w" + j);
      builder.objective().plus(1, weight, weight);
    }
    var bias = builder.variable("b");
    for (int i = 0; i < problem.points().size(); i++) {
      Constraint row = builder.constraint("p" + i).plus(problem.points().get(i));
      row.plus(problem.throughOrigin() ? 0 : 1, bias);
      if (problem.sign(i) > 0) {
        row.atLeast(1);
      } else {
        row.atMost(-1);
      }
    }
    return builder.build();
  }
}
