package dev.farkas.solver.slidejump.convex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Constraint;
import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StopReason;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import dev.farkas.solver.slidejump.internal.SlideJumpSolver;
import dev.farkas.testkit.Programs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** How the walk gets to its answers; the solver's contract checks the answers themselves. */
class QuadraticWalkTest {
  @Provide
  Arbitrary<LinearProgram> programs() {
    return Programs.upTo(9, 5).ofForm(Form.QUADRATIC).any().map(Outcome::program);
  }

  @Property(seed = "63", tries = 120)
  void everyExactMoveIsFeasibleAndBetter(@ForAll("programs") LinearProgram program) {
    List<Move> moves = new ArrayList<>();
    solve(program, settings().steering(false).onMove(moves::add).build());
    BigFraction last = BigFraction.ZERO;
    for (Move move : moves) {
      LinearProgram walked = move.program();
      Outcome claim =
          new Outcome.Stopped(walked, StopReason.CANCELLED, "", Optional.of(move.point()));
      assertTrue(move.exact() && Verifier.accepts(walked, claim));
      BigFraction value = walked.objectiveAt(move.point()).multiply(walked.sense().sign());
      assertTrue(move.kind() == Move.Kind.START || value.compareTo(last) < 0);
      last = value;
    }
  }

  @Property(seed = "64", tries = 60)
  void theTraceMatchesTheCounts(@ForAll("programs") LinearProgram program) {
    List<Move> moves = new ArrayList<>();
    SolveContext context = settings().onMove(moves::add).build();
    solve(program, context);
    assertEquals(
        context.statistics().count(Statistics.SLIDES)
            + context.statistics().count(Statistics.JUMPS),
        moves.stream().filter(move -> move.kind() != Move.Kind.START).count());
  }

  /** Half the rows pass through one point, and the few squares leave most directions flat. */
  @Property(seed = "65", tries = 25)
  void steeringFinishesDegenerateSemidefinitePrograms(@ForAll long seed) {
    Random random = new Random(seed);
    ProgramBuilder builder = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, 16).mapToObj(j -> builder.variable("x" + j).between(-2, 3)).toList();
    for (int i = 0; i < 24; i++) {
      Constraint row = builder.constraint("r" + i).atLeast(i % 2 * -3);
      x.forEach(variable -> row.plus(random.nextInt(3) - 1, variable));
    }
    for (int k = 0; k < 4; k++) {
      Variable a = x.get(random.nextInt(x.size()));
      Variable b = x.get(random.nextInt(x.size()));
      builder.objective().plus(1, a, a).plus(-4, a, b).plus(4, b, b).plus(random.nextInt(9) - 4, a);
    }
    assertSteered(builder.objective().plus(1, x.get(0), x.get(0)).build(), Outcome.Optimal.class);
  }

  /** Which rows are tight is decided in the 60th digit, so doubles must magnification in. */
  @Property(seed = "66", tries = 25)
  void steeringResolvesWhatDoublesCannotSee(@ForAll long seed) {
    Random random = new Random(seed);
    ProgramBuilder builder = LinearProgram.builder();
    List<Variable> x = IntStream.range(0, 5).mapToObj(j -> builder.variable("x" + j)).toList();
    x.forEach(variable -> builder.objective().plus(1, variable, variable).plus(-2, variable));
    for (int i = 0; i < 9; i++) {
      Constraint row = builder.constraint("r" + i);
      BigDecimal side = BigDecimal.valueOf(random.nextInt(19) - 9, 60);
      for (Variable variable : x) {
        int coefficient = random.nextInt(7) + (variable == x.get(0) ? 1 : -3);
        row.plus(coefficient, variable);
        side = side.add(BigDecimal.valueOf(coefficient));
      }
      row.atLeast(side);
    }
    assertSteered(builder.build(), Outcome.Optimal.class);
  }

  @Example
  void aRayMustNotBend() {
    ProgramBuilder builder = LinearProgram.builder();
    Variable x = builder.variable("x").atLeast(0);
    Variable y = builder.variable("y").atLeast(0);
    builder.minimize().plus(1, x, x).plus(-2, x, y).plus(1, y, y).plus(-1, x);
    assertSteered(builder.build(), Outcome.Unbounded.class);

    builder.objective().plus("1e-40", y, y);
    Outcome bent = solve(builder.build(), settings().build());
    assertEquals(
        BigFraction.of(10).pow(40).divide(2),
        assertInstanceOf(Outcome.Optimal.class, bent).value(y));
  }

  private static void assertSteered(LinearProgram program, Class<? extends Outcome> status) {
    SolveContext context = settings().build();
    assertInstanceOf(status, solve(program, context));
    assertEquals(0, context.statistics().count("exact_moves"), context.statistics().toString());
  }

  private static Outcome solve(LinearProgram program, SolveContext context) {
    Outcome outcome = new SlideJumpSolver().solve(program, context);
    assertEquals(Optional.empty(), Verifier.objection(program, outcome));
    return outcome;
  }

  private static SolveContext.Builder settings() {
    return SolveContext.builder().oracles(List.of(new ChubanovOracle()));
  }
}
