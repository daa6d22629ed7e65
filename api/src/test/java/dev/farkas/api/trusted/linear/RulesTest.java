package dev.farkas.api.trusted.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.StopReason;
import dev.farkas.api.Variable;
import dev.farkas.api.trusted.Draws;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The rules accept just what the textbook does, on claims that are true or nearly so. */
class RulesTest {
  private static boolean accepts(Outcome outcome) {
    return new OutcomeCheck(new Signs()).objection(outcome.program(), outcome, () -> {}).isEmpty();
  }

  @Property(seed = "1", tries = 1500)
  void everyClaimIsJudgedAsInTheTextbook(@ForAll long seed) {
    Draws draws = new Draws(seed);
    NearMiss drawn = new NearMiss(draws, draws.oneIn(3));
    LinearProgram program = drawn.builder.build();
    Textbook textbook = new Textbook(program);
    RationalVector point = draws.dense(drawn.point);
    RationalVector duals = draws.dense(drawn.duals);
    RationalVector ray = draws.dense(draws.smalls(point.size()));

    assertEquals(
        textbook.isOptimal(point, duals), accepts(new Outcome.Optimal(program, point, duals)));
    assertEquals(textbook.isInfeasible(duals), accepts(new Outcome.Infeasible(program, duals)));
    assertEquals(
        textbook.isFeasible(point) && textbook.isRay(ray),
        accepts(new Outcome.Unbounded(program, point, ray)));
    assertEquals(
        textbook.isFeasible(point),
        accepts(new Outcome.Stopped(program, StopReason.STALLED, "", Optional.of(point))));
    assertEquals(
        textbook
            .sumOfEnds(
                textbook.multipliers(duals, textbook.gradient(point)), program.sense().sign())
            .filter(unused -> program.hessian().isEmpty())
            .map(program.constant()::add),
        WeightedEnds.bound(program, duals, () -> {}).map(Quotient::toFraction));
  }

  @Example
  void aBoundTakesOneDualForEachRow() {
    LinearProgram empty = LinearProgram.builder().build();
    assertThrows(
        IllegalArgumentException.class,
        () -> WeightedEnds.bound(empty, RationalVector.of(1), () -> {}));
  }

  @Example
  void aLongCheckOfAPointOrARayCanBeAbandonedAtEachRow() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    lp.constraint("a").plus(x).atLeast(0);
    lp.constraint("b").plus(x).atLeast(0);
    LinearProgram program = lp.maximize(x).build();
    AtomicInteger checkpoints = new AtomicInteger();
    Outcome claim = new Outcome.Unbounded(program, RationalVector.of(0), RationalVector.of(1));
    OutcomeCheck.single().objection(program, claim, checkpoints::incrementAndGet);
    assertEquals(4, checkpoints.get());
  }
}
