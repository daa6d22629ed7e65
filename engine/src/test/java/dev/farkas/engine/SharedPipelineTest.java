package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Statistics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real plug-ins, used as a server would use them. */
class SharedPipelineTest {
  private static final int THREADS = 8;
  private static final List<LinearProgram> PROGRAMS =
      IntStream.range(0, 12).mapToObj(SharedPipelineTest::randomProgram).toList();

  @ParameterizedTest
  @CsvSource({
    "simplex, chubanov, presolve, true",
    "slidejump, chubanov, none, true",
    "slidejump, kaczmarz chubanov, none, true",
    "slidejump, kaczmarz-block chubanov, none, false",
    "slidejump, chubanov, primal-dual lift, true"
  })
  void eightThreadsGetTheAnswersAndCountsOfOne(
      String solver, String oracles, String preprocessors, boolean steering) throws Exception {
    Pipeline.Builder builder =
        Pipeline.builder()
            .solver(solver)
            .oracles(oracles.split(" "))
            .preprocessors(preprocessors.split(" "))
            .steering(steering)
            .seed(42);
    List<Result> alone = PROGRAMS.stream().map(builder.build()::solve).toList();
    assertEquals(3, alone.stream().map(result -> result.outcome().getClass()).distinct().count());
    assertTrue(alone.stream().anyMatch(result -> !result.statistics().counts().isEmpty()));

    Pipeline shared = builder.build();
    CyclicBarrier together = new CyclicBarrier(THREADS);
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      List<Result> order = new ArrayList<>(alone);
      Collections.shuffle(order, new Random(thread));
      tasks.add(
          () -> {
            together.await();
            order.forEach(first -> assertRepeats(first, shared.solve(first.outcome().program())));
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Void> done : pool.invokeAll(tasks)) {
        done.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void aWarmStartReachesTheColdOptimum() {
    Outcome earlier = Farkas.solve(Fakes.atLeast(2));
    Outcome later = Farkas.solve(Fakes.atLeast(5), earlier);
    assertEquals(5, assertInstanceOf(Outcome.Optimal.class, later).objective().intValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplex", "slidejump"})
  void aWarmStartSavesMoves(String solver) {
    Random random = new Random(1);
    var lp = LinearProgram.builder();
    var profit = lp.maximize();
    List<Constraint> rows =
        IntStream.range(0, 30).mapToObj(i -> lp.constraint("r" + i).atMost(1000)).toList();
    for (int j = 0; j < 30; j++) {
      var x = lp.variable("x" + j).atLeast(0);
      profit.plus(50 + random.nextInt(9), x);
      rows.forEach(row -> row.plus(random.nextInt(20), x));
    }
    Pipeline pipeline = Pipeline.builder().solver(solver).build();
    Outcome earlier = pipeline.solve(lp.build()).outcome();
    rows.subList(0, 10).forEach(row -> row.atMost(999));
    Result cold = pipeline.solve(lp.build());
    Result warm = pipeline.solve(lp.build(), earlier);
    assertEquals(
        ((Outcome.Optimal) cold.outcome()).objective(),
        ((Outcome.Optimal) warm.outcome()).objective());
    assertTrue(2 * moves(warm) < moves(cold), warm + " against " + cold);
  }

  private static long moves(Result result) {
    return result.statistics().count(Statistics.PIVOTS)
        + result.statistics().count(Statistics.SLIDES);
  }

  private static void assertRepeats(Result expected, Result actual) {
    Statistics counts = expected.statistics();
    assertEquals(expected.outcome(), actual.outcome());
    assertEquals(counts.counts(), actual.statistics().counts());
    assertEquals(counts.oracleCalls(), actual.statistics().oracleCalls());
  }

  /** Optimal, unbounded and infeasible in turn. */
  private static LinearProgram randomProgram(int seed) {
    Random random = new Random(seed);
    var lp = LinearProgram.builder();
    var objective = lp.maximize();
    var total = lp.constraint("total").atLeast(seed % 3 == 2 ? 1000 : 1);
    for (int i = 0; i < 6; i++) {
      lp.constraint("r" + i).atMost(10 + random.nextInt(20));
    }
    for (int j = 0; j < 5; j++) {
      var x = lp.variable("x" + j).atLeast(0);
      objective.plus(1 + random.nextInt(9), x);
      total.plus(x);
      for (int i = 0; i < 6; i++) {
        int sign = seed % 3 == 1 && j == 0 ? -1 : 1;
        lp.constraintNamed("r" + i).plus(sign * (1L + random.nextInt(9)), x);
      }
    }
    return lp.build();
  }
}
