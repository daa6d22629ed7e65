package dev.farkas.walk.internal;

import static dev.farkas.walk.internal.Fixtures.assertProves;
import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import dev.farkas.api.Statistics;
import dev.farkas.testkit.Programs;
import dev.farkas.walk.internal.exact.JumpRule;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PhasesTest {
  @Provide
  Arbitrary<Outcome> programs() {
    return Programs.upTo(6, 4).any();
  }

  @Property(tries = 100, seed = "1")
  void provesEveryStatus(
      @ForAll("programs") Outcome known, @ForAll JumpRule rule, @ForAll boolean steering) {
    assertProves(
        known, new Phases(rule, context().steering(steering).build()).solve(known.program()));
  }

  @Example
  void aStartAtTheOptimumTakesNoMove() {
    LinearProgram program = polygon();
    SolveContext context =
        context().steering(false).start(Start.at(program, RationalVector.of(2, 2))).build();
    assertInstanceOf(Outcome.Optimal.class, new Phases(JumpRule.ORACLE, context).solve(program));
    assertEquals(0, context.statistics().count("exact_moves"));
  }

  @Example
  void steeringLeavesNoMoveToExactArithmetic() {
    SolveContext context = context().build();
    new Phases(JumpRule.ORACLE, context).solve(polygon());
    assertTrue(context.statistics().count(Statistics.SLIDES) > 0);
    assertEquals(0, context.statistics().count("exact_moves"));
  }
}
