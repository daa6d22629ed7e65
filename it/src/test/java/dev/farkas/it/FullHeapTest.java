package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.SolverSession;
import dev.farkas.api.Variable;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import dev.farkas.engine.Session;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heap is made to seem full at a chosen checkpoint. */
class FullHeapTest {
  /** Maximises a sum, perhaps less its squares, over dense rows that the origin meets. */
  private static ProgramBuilder packing(boolean quadratic) {
    Random random = new Random(1);
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, 4).mapToObj(j -> lp.variable("x" + j).atLeast(0)).toList();
    for (int i = 0; i < 5; i++) {
      Constraint row = lp.constraint("r" + i).atMost(100);
      x.forEach(each -> row.plus(1L + random.nextInt(9), each));
    }
    Objective objective = lp.maximize();
    x.forEach(each -> objective.plus(30, each).plus(quadratic ? -1 : 0, each, each));
    return lp;
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, false", "true, true", "false, true"})
  void aWalkGivesThePointThatItWouldIfCancelled(boolean steering, boolean quadratic) {
    LinearProgram program = packing(quadratic).build();
    Function<BooleanSupplier, Outcome> solve =
        condition ->
            Pipeline.builder()
                .solver("slidejump")
                .steering(steering)
                .cancelWhen(condition)
                .build()
                .solve(program)
                .outcome();
    int withPoint = 0;
    for (int at = 1; at < 60; at++) {
      AtomicInteger untilCancel = new AtomicInteger(at);
      AtomicInteger untilFull = new AtomicInteger(at);
      if (solve.apply(() -> untilCancel.decrementAndGet() <= 0) instanceof Outcome.Stopped stop) {
        Outcome full =
            solve.apply(
                () -> {
                  if (untilFull.decrementAndGet() == 0) {
                    throw new OutOfMemoryError();
                  }
                  return false;
                });
        assertTrue(((Outcome.Stopped) full).message().startsWith("out of memory"));
        assertEquals(stop.point(), full.feasiblePoint());
        withPoint += stop.point().isPresent() ? 1 : 0;
      }
    }
    assertTrue(withPoint > 0);
  }

  @Test
  void aSessionDoesNotGoOnFromWhatWasLeftHalfDone() {
    AtomicInteger opened = new AtomicInteger();
    Solver glutton =
        new Solver() {
          @Override
          public String id() {
            return "glutton";
          }

          @Override
          public String description() {
            return "runs out of memory";
          }

          @Override
          public SolverSession openSession() {
            opened.incrementAndGet();
            return this::solve;
          }

          @Override
          public Outcome solve(LinearProgram program, SolveContext context) {
            throw new OutOfMemoryError();
          }
        };
    Session session = Pipeline.builder(Plugins.of(glutton)).build().session(packing(false));
    session.solve();
    session.solve();
    assertEquals(2, opened.get());
  }
}
