package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.Interval;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** A solver that is older than logical constraints gets only what it can see. */
class ReleasedSolverTest {
  /** Declares everything, ranks nowhere, and gives up. */
  private record Newer(String id, String description) implements IntegerSolver {
    @Override
    public boolean acceptsIndicators() {
      return true;
    }

    @Override
    public boolean acceptsLazyRows() {
      return true;
    }

    @Override
    public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
      return proof.outcome(IntegerOutcome.Reason.STALLED, "tired");
    }
  }

  private final ReleasedSolver released = new ReleasedSolver();
  private final Pipeline.Builder both =
      Pipeline.builder(Plugins.of(released, new Newer("newer", "a fake")));
  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final Variable x = ip.integer("x").between(-3, 2);
  private final Variable y = ip.integer("y").between(0, 4);

  @Test
  void itGetsAProgramWithoutLogicAsItIs() {
    IntegerProgram program = ip.maximize(x, y).build();
    assertEquals(
        new IntegerOutcome.Optimal(program, RationalVector.of(2, 4)),
        both.build().solve(program).outcome());
    assertSame(program, released.given.get(0));
  }

  @Test
  void itSolvesBoundedLogicThroughRows() {
    Variable lot = ip.semiInteger("lot").between(3, 4);
    Variable open = ip.binary("open");
    Variable size = ip.abs("size", x).between(0, 3);
    ip.sos1("either", x, y).indicator("shut", open, false).plus(y).atMost(0);
    ip.constraint("room").plus(lot).plus(y).atMost(6);
    IntegerProgram program = ip.maximize(lot, size).plus(3, y).minus(2, open).build();

    IntegerResult result = both.build().solve(program);
    assertEquals("released", result.solver());
    assertEquals(
        new IntegerOutcome.Optimal(program, RationalVector.of(0, 4, 0, 1, 0)).objective(),
        ((IntegerOutcome.Optimal) result.outcome()).objective());
    assertSame(program, result.outcome().program());
    IntegerProgram given = released.given.get(0);
    assertEquals(IntegerProgram.of(given.relaxation(), given.integerNames()), given);
  }

  @Test
  void itIsRefusedTheRestByNameAndAutoPassesItOver() {
    IntegerProgram lazy = ip.build().toBuilder().lazyRows(point -> {}).build();
    IntegerProgram open =
        ip.sos1("either", x, y.within(Interval.atLeast(BigFraction.ZERO))).build();
    Map.of("lazy rows", lazy, "logical constraints with no big M, such as 'either_zero2'", open)
        .forEach(
            (unseen, program) -> {
              String refusal = "the integer solver 'released' does not take " + unseen;
              assertEquals("newer", both.integerSolver("auto").build().solve(program).solver());
              assertEquals(
                  refusal + "; use the solver newer",
                  refusal(both.integerSolver("released"), program));
              assertEquals(
                  refusal + "; install one that does",
                  refusal(Pipeline.builder(Plugins.of(released)), program));
            });
    assertEquals(List.of(), released.given);
  }

  private static String refusal(Pipeline.Builder settings, IntegerProgram program) {
    Pipeline pipeline = settings.build();
    return assertThrows(ConfigurationException.class, () -> pipeline.solve(program)).getMessage();
  }
}
