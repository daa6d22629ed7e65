package dev.farkas.solver.slidejump.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Statistics;
import dev.farkas.api.Verifier;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import dev.farkas.solver.slidejump.internal.HardPrograms.Known;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** Steering must finish the hard families itself, and leave the jumps to the oracle. */
class SteeringTest {
  private static final List<FeasibilityOracle> ORACLES = List.of(new ChubanovOracle());

  @Example
  void crossesKleeMintyCubeInFewJumps() {
    Statistics work = steer(new SlideJumpSolver(), HardPrograms.kleeMinty(70));
    assertTrue(work.count(Statistics.JUMPS) < 70, work::toString);
  }

  @Property(seed = "31", tries = 12)
  void magnifiesCrowdedVertex(
      @ForAll @IntRange(min = 200, max = 1500) int bits, @ForAll long seed) {
    steer(new SlideJumpSolver(), HardPrograms.crowdedVertex(6, bits, new Random(seed)));
  }

  @Property(seed = "32", tries = 12)
  void tellsNearlyParallelRowsApart(
      @ForAll @IntRange(min = 30, max = 1500) int bits, @ForAll long seed) {
    steer(new SlideJumpSolver(), HardPrograms.nearlyParallel(6, bits, new Random(seed)));
  }

  @Example
  void asksTheOracleForEveryJump() {
    Statistics work =
        steer(new SlideJumpSolver(), HardPrograms.crowdedVertex(12, 7, new Random(1)));
    assertTrue(work.count(Statistics.JUMPS) > 0, work::toString);
    assertTrue(work.oracleCalls().get("chubanov") >= work.count(Statistics.JUMPS), work::toString);
  }

  @Example
  void edgesAskTheOracleOnlyAtDegenerateVertices() {
    var lp = LinearProgram.builder();
    var x = lp.variable("x").between(0, 3);
    var y = lp.variable("y").between(0, 3);
    lp.constraint("cut").plus(x).plus(2, y).atMost(7);
    Known simple = new Known(lp.maximize(x, y).build(), BigFraction.of(5));
    assertTrue(steer(new EdgesSolver(), simple).oracleCalls().isEmpty());
    Known crowded = HardPrograms.crowdedVertex(12, 7, new Random(1));
    assertTrue(steer(new EdgesSolver(), crowded).oracleCalls().containsKey("chubanov"));
  }

  @Example
  void exactWalkFindsImplicitEqualities() {
    var lp = LinearProgram.builder();
    var x = lp.variable("x");
    var y = lp.variable("y");
    var z = lp.variable("z").atMost(4);
    lp.constraint("a").plus(x).minus(y).atLeast(0);
    lp.constraint("b").plus(y).minus(z).atLeast(0);
    lp.constraint("c").plus(z).minus(x).atLeast(0);
    LinearProgram program = lp.maximize(x).build();
    SolveContext context = SolveContext.builder().oracles(ORACLES).steering(false).build();
    assertProven(new Known(program, BigFraction.of(4)), new SlideJumpSolver(), context);
  }

  private static Statistics steer(Solver solver, Known known) {
    SolveContext context = SolveContext.builder().oracles(ORACLES).build();
    assertProven(known, solver, context);
    assertEquals(0, context.statistics().count("exact_moves"), "steering stalled");
    return context.statistics();
  }

  private static void assertProven(Known known, Solver solver, SolveContext context) {
    Outcome outcome = solver.solve(known.program(), context);
    assertTrue(Verifier.accepts(known.program(), outcome));
    assertEquals(known.optimum(), assertInstanceOf(Outcome.Optimal.class, outcome).objective());
  }
}
