package dev.farkas.interior.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.Variable;
import dev.farkas.linalg.internal.dense.Dense;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InteriorPointTest {
  private static final double ACCURACY = 1e-11;

  private static InteriorPoint barrier(LinearProgram program, SolveContext context) {
    return new InteriorPoint(PlantedProgram.scaled(program), () -> false, context);
  }

  private static InteriorPoint.Estimate follow(LinearProgram program, int mostIterations) {
    SolveContext context = SolveContext.builder().build();
    InteriorPoint.Estimate estimate = barrier(program, context).follow(ACCURACY, steps -> {});
    long iterations = context.statistics().count(Statistics.ITERATIONS);
    assertTrue(iterations <= mostIterations, iterations + " iterations");
    return estimate;
  }

  @Property(tries = 60, seed = "1")
  void thePathEndsAtTheOptimumInAFewIterations(
      @ForAll long seed, @ForAll boolean quadratic, @ForAll Sense sense) {
    PlantedProgram planted = new PlantedProgram(seed, quadratic, sense);
    InteriorPoint.Estimate estimate = follow(planted.program, 15);
    assertFalse(estimate.doubtful());
    assertArrayEquals(planted.point, estimate.guess().point().orElseThrow(), 1e-5);
    assertArrayEquals(planted.duals, estimate.guess().duals().orElseThrow(), 1e-5);
  }

  @Example
  void aFaceOfOptimaIsMetInsideAndNotAtAVertex() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    Variable y = lp.variable("y").atLeast(0);
    lp.constraint("sum").plus(x).plus(y).atLeast(2);
    double[] point = follow(lp.minimize(x, y).build(), 15).guess().point().orElseThrow();
    assertArrayEquals(new double[] {1, 1}, point, 1e-6);
  }

  /**
   * A path that only gets no better is followed for 20 iterations, so an end before that shows that
   * the divergence was seen. With Q both sides take the shorter step, and need more.
   */
  private static int mostToDiverge(boolean quadratic) {
    return quadratic ? 60 : 19;
  }

  @Property(tries = 20, seed = "1")
  void itDivergesSoonOnAnInfeasibleProgram(@ForAll long seed, @ForAll boolean quadratic) {
    ProgramBuilder lp = new PlantedProgram(seed, quadratic, Sense.MINIMIZE).program.toBuilder();
    Variable u = lp.variable("u").atLeast(0);
    Variable v = lp.variable("v").atLeast(0);
    lp.constraint("little").plus(u).plus(2, v).atMost(10);
    lp.constraint("much").plus(u).plus(v).atLeast(30);
    assertTrue(follow(lp.build(), mostToDiverge(quadratic)).doubtful());
  }

  @Property(tries = 20, seed = "1")
  void itDivergesSoonOnAnUnboundedProgram(@ForAll long seed, @ForAll boolean quadratic) {
    ProgramBuilder lp = new PlantedProgram(seed, quadratic, Sense.MINIMIZE).program.toBuilder();
    Variable u = lp.variable("u").atLeast(0);
    Variable v = lp.variable("v").atLeast(0);
    lp.constraint("behind").plus(u).plus(-1, v).atMost(1);
    lp.objective().plus(-100, u);
    assertTrue(follow(lp.build(), mostToDiverge(quadratic)).doubtful());
  }

  @Example
  void aStoppedPathKeepsItsBestIterate() {
    PlantedProgram planted = new PlantedProgram(1, false, Sense.MINIMIZE);
    assertTrue(
        barrier(planted.program, SolveContext.builder().build()).bestSoFar().point().isEmpty());
    assertTrue(distanceAfter(7, planted) < distanceAfter(1, planted) / 10);
  }

  private static double distanceAfter(int lastStep, PlantedProgram planted) {
    InteriorPoint barrier = barrier(planted.program, SolveContext.builder().build());
    assertThrows(
        CancellationException.class,
        () ->
            barrier.follow(
                ACCURACY,
                steps -> {
                  if (steps == lastStep) {
                    throw new CancellationException();
                  }
                }));
    double[] point = barrier.bestSoFar().point().orElseThrow();
    Dense.addMultiple(point, -1, planted.point);
    return Dense.largest(point);
  }
}
