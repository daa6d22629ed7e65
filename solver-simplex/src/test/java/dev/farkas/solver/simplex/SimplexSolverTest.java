package dev.farkas.solver.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import dev.farkas.api.Statistics;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import dev.farkas.basis.internal.refine.BasisSolver;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.Reference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** There is no successor, so the answers are the solver's own. */
class SimplexSolverTest {
  private static Outcome solve(LinearProgram program, SolveContext context) {
    Outcome outcome = new SimplexSolver().solve(program, context);
    assertEquals(Optional.empty(), Verifier.objection(program, outcome));
    return outcome;
  }

  private static Outcome solve(LinearProgram program) {
    return solve(program, SolveContext.builder().build());
  }

  private static BigFraction optimum(Outcome outcome) {
    return assertInstanceOf(Outcome.Optimal.class, outcome).objective();
  }

  @Provide
  Arbitrary<Outcome> ordinary() {
    Programs programs = Programs.upTo(14, 10).withoutHugeNumbers();
    return Arbitraries.oneOf(
        List.of(programs.degenerate(), programs.infeasible(), programs.unbounded()));
  }

  @Property(tries = 300, seed = "1")
  void needsNoHelpWithOrdinaryNumbers(@ForAll("ordinary") Outcome known) {
    assertInstanceOf(known.getClass(), solve(known.program()));
  }

  @Example
  void solvesADegenerateAssignment() {
    assertEquals(BigFraction.of(60 * 59 * 58 / 6), optimum(solve(Models.assignment(60))));
  }

  @Example
  void findsOneOptimumWhateverTheUnits() {
    BigFraction expected = optimum(solve(Models.sparse(120, 260, 0, 5)));
    assertEquals(expected, optimum(solve(Models.sparse(120, 260, 6, 5))));
    assertEquals(
        optimum(solve(Models.sparse(20, 40, 0, 5))), optimum(solve(Models.sparse(20, 40, 400, 5))));
  }

  @Example
  void solvesTheKleeMintyCube() {
    assertEquals(BigFraction.of(5).pow(80), optimum(solve(Models.cube(80))));
  }

  @Example
  void refinesATieThatDoublesCannotBreak() {
    long rounds = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      BigFraction nearlyOne = Models.powerOfTen(-500).multiply(sign).add(1);
      ProgramBuilder builder = LinearProgram.builder();
      Variable x = builder.variable("x").atLeast(0);
      Variable y = builder.variable("y").atLeast(0);
      builder.constraint("sum").plus(x).plus(y).atLeast(1);
      SolveContext context = SolveContext.builder().build();
      Outcome outcome = solve(builder.minimize(x).plus(nearlyOne, y).build(), context);
      assertEquals(sign < 0 ? nearlyOne : BigFraction.ONE, optimum(outcome));
      rounds += context.statistics().count(BasisSolver.REFINEMENTS);
    }
    assertTrue(rounds > 0);
  }

  @Example
  void tellsAFeasibleCutFromOneAHairBeyond() {
    LinearProgram program = Models.sparse(80, 200, 0, 9);
    BigFraction best = optimum(solve(program));
    ProgramBuilder cut = program.toBuilder();
    cut.constraint("cut").plus(program.cost()).atMost(best);
    assertEquals(best, optimum(solve(cut.build())));
    cut.constraintNamed("cut").atMost(best.subtract(Models.powerOfTen(-60)));
    assertInstanceOf(Outcome.Infeasible.class, solve(cut.build()));
  }

  @Example
  void findsARayOfMinuteGain() {
    ProgramBuilder builder = Models.sparse(80, 200, 0, 9).toBuilder();
    Variable buy = builder.variable("buy").atLeast(0);
    Variable sell = builder.variable("sell").atLeast(0);
    builder.constraintNamed("r0").plus(buy).minus(sell);
    builder.objective().plus(buy).minus(Models.powerOfTen(-60).add(1), sell);
    assertInstanceOf(Outcome.Unbounded.class, solve(builder.build()));
  }

  @Example
  void restsOnAHugeBoundThatTheSearchLeftOut() {
    ProgramBuilder builder = LinearProgram.builder();
    Variable x = builder.variable("x").atLeast(0).atMost(Models.powerOfTen(25));
    Variable y = builder.variable("y").atLeast(0);
    builder.constraint("gap").plus(y).minus(x).equalTo(1);
    assertEquals(Models.powerOfTen(25).add(1), optimum(solve(builder.maximize(y).build())));
  }

  @Example
  void startsWarmFromAnEarlierOptimum() {
    LinearProgram program = Models.sparse(150, 400, 0, 3);
    SolveContext cold = SolveContext.builder().build();
    Outcome first = solve(program, cold);
    Start start = Start.from(first).orElseThrow();

    SolveContext again = SolveContext.builder().start(start).build();
    assertEquals(optimum(first), optimum(solve(program, again)));
    assertEquals(0, again.statistics().count(Statistics.PIVOTS));

    ProgramBuilder changed = program.toBuilder();
    changed.constraint("cut").plus(program.cost()).atLeast(optimum(first).add(1));
    SolveContext warm = SolveContext.builder().start(start).build();
    assertEquals(optimum(first).add(1), optimum(solve(changed.build(), warm)));
    assertTrue(
        4 * warm.statistics().count(Statistics.PIVOTS)
            < cold.statistics().count(Statistics.PIVOTS));
  }

  @Example
  void raisesItsPrecisionWhereDoublesCannotResolve() {
    SolveContext context = SolveContext.builder().build();
    assertEquals(BigFraction.of(20), optimum(solve(Models.hilbert(20), context)));
    assertTrue(context.statistics().count("precision_boosts") > 0);
  }

  @Property(tries = 8, seed = "2")
  void aFewNearlyParallelRowsCostAFewWidePivots(@ForAll @IntRange(min = 20, max = 300) int digits) {
    ProgramBuilder builder = Models.sparse(150, 400, 0, digits).toBuilder();
    BigFraction rest = optimum(solve(builder.build()));
    int[][] offsets = {{0, 0, 0}, {0, 1, 2}, {3, 1, 5}};
    for (int j = 0; j < 3; j++) {
      builder.objective().plus(builder.variable("hard" + j).atLeast(0));
    }
    for (int i = 0; i < 3; i++) {
      Constraint row = builder.constraint("close" + i);
      BigFraction sum = BigFraction.ZERO;
      for (int j = 0; j < 3; j++) {
        BigFraction entry = Models.powerOfTen(digits).add(offsets[i][j]);
        row.plus(entry, builder.variableNamed("hard" + j));
        sum = sum.add(entry);
      }
      row.equalTo(sum);
    }
    SolveContext context = SolveContext.builder().build();
    assertEquals(rest.add(3), optimum(solve(builder.build(), context)));
    long wide = context.statistics().count("wide_pivots");
    assertTrue(wide > 0 && wide < 20, context.statistics()::toString);
  }

  @Example
  void onlyADenseProgramWithManyFaultsGoesToTheFallback() {
    LinearProgram dense = Models.nearlyParallel(160, 70);
    assertEquals(List.of(Reference.solver().id()), untilDoublesFail(dense).helpers());
    ProgramBuilder sparse = dense.toBuilder();
    IntStream.range(0, 300).forEach(j -> sparse.variable("idle" + j).atLeast(0));
    for (LinearProgram program : List.of(sparse.build(), Models.hilbert(20))) {
      assertEquals(List.of(), untilDoublesFail(program).helpers());
    }
  }

  /** Cancels the solve as soon as it has raised its precision or handed over. */
  private static Statistics untilDoublesFail(LinearProgram program) {
    SolveContext[] context = new SolveContext[1];
    BooleanSupplier failed =
        () ->
            context[0].statistics().count("precision_boosts") > 0
                || !context[0].statistics().helpers().isEmpty();
    context[0] = SolveContext.builder().successor(Reference.solver()).cancelWhen(failed).build();
    assertInstanceOf(Outcome.Stopped.class, solve(program, context[0]));
    return context[0].statistics();
  }

  @Example
  void stopsWithinAFewPivotsAndCountsThem() {
    AtomicBoolean cancelled = new AtomicBoolean();
    long[] pivots = {0};
    SolveContext context =
        SolveContext.builder()
            .cancelWhen(cancelled::get)
            .onProgress(
                progress -> {
                  pivots[0] = progress.moves();
                  cancelled.set(progress.moves() > 0);
                })
            .build();
    assertInstanceOf(Outcome.Stopped.class, solve(Models.sparse(300, 700, 0, 1), context));
    long counted = context.statistics().count(Statistics.PIVOTS);
    assertTrue(pivots[0] > 0 && counted >= pivots[0] && counted <= pivots[0] + 8);
  }

  @Example
  void refusesAQuadraticObjective() {
    ProgramBuilder builder = LinearProgram.builder();
    Variable x = builder.variable("x");
    LinearProgram program = builder.objective().plus(1, x, x).build();
    assertThrows(IllegalArgumentException.class, () -> solve(program));
  }
}
