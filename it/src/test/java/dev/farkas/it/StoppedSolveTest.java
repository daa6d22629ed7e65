package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solves that are cancelled at a counted checkpoint, from the first to the last. */
class StoppedSolveTest {
  @ParameterizedTest
  @CsvSource({"simplex, presolve", "simplex, none", "concurrent, presolve", "barrier, presolve"})
  void theyGiveAFeasiblePointAndATrueBound(String solver, String preprocessor) {
    LinearProgram program = Answers.packing(60, 1);
    AtomicInteger left = new AtomicInteger(Integer.MAX_VALUE);
    Pipeline pipeline =
        Pipeline.builder()
            .solver(solver)
            .preprocessors(preprocessor)
            .cancelWhen(() -> left.decrementAndGet() < 0)
            .build();
    BigFraction optimum = ((Outcome.Optimal) pipeline.solve(program).outcome()).objective();
    int checkpoints = Integer.MAX_VALUE - left.get();
    Set<BigFraction> bounds = new HashSet<>();
    int points = 0;
    for (int stop = 0; stop < checkpoints; stop += 1 + stop / 8) {
      left.set(stop);
      Result result = pipeline.solve(program);
      assertEquals(solver, result.solver());
      if (result.outcome() instanceof Outcome.Stopped stopped) {
        points += stopped.point().isPresent() ? 1 : 0;
        result
            .bound()
            .ifPresent(
                bound -> {
                  assertSame(program, bound.program());
                  bounds.add(bound.value());
                });
      }
    }
    assertTrue(points > 0 && bounds.size() > 1, points + " points, and the bounds " + bounds);
    bounds.forEach(bound -> assertTrue(bound.compareTo(optimum) >= 0));
  }
}
