package dev.farkas.walk.internal.sparse;

import static dev.farkas.walk.internal.Fixtures.context;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Constraint;
import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.Suggestion;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import dev.farkas.testkit.Programs;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Moves;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The sparse walk by itself, on programs of any size, with nothing to take over. */
class SparseWalkTest {

  private static Outcome solve(LinearProgram program, JumpRule rule, SolveContext context) {
    RationalVector origin = RationalVector.zeros(program.columns().size());
    Outcome outcome =
        Certificates.ofCrossedEnds(program)
            .or(() -> SparseSteering.solve(program, origin, rule, context))
            .orElseThrow();
    assertEquals(Optional.empty(), Verifier.objection(program, outcome));
    assertEquals(0, context.statistics().count(Statistics.PIVOTS));
    return outcome;
  }

  /** A degenerate transport program whose equations depend on each other. */
  private static LinearProgram transport(int size) {
    Random random = new Random(size);
    ProgramBuilder lp = LinearProgram.builder();
    for (int i = 0; i < size; i++) {
      lp.constraint("from" + i).equalTo(3);
      lp.constraint("to" + i).equalTo(3);
    }
    for (int i = 0; i < size; i++) {
      for (int step = 0; step < 5; step++) {
        Variable route = lp.variable(i + "_" + step).between(0, 2);
        lp.constraintNamed("from" + i).plus(route);
        lp.constraintNamed("to" + (i + step * step) % size).plus(route);
        lp.objective().plus(random.nextInt(20), route);
      }
    }
    return lp.build();
  }

  @Provide
  Arbitrary<Outcome> ordinary() {
    return Programs.upTo(24, 18).withoutHugeNumbers().any();
  }

  @Property(tries = 400, seed = "1")
  void provesEveryStatusUnderEachRule(@ForAll("ordinary") Outcome known, @ForAll JumpRule rule) {
    assertInstanceOf(known.getClass(), solve(known.program(), rule, context().build()));
  }

  @Property(seed = "2")
  void meetsDependentEquationsInOneRound(@ForAll JumpRule rule) {
    SolveContext context = context().build();
    assertInstanceOf(Outcome.Optimal.class, solve(transport(300), rule, context));
    assertEquals(1, context.statistics().count(Moves.STEERING_ROUNDS));
  }

  /** Each column ends basic, in place of its own row. */
  @Property(seed = "3")
  void countsEachVariableThatEntersTheBasis(@ForAll JumpRule rule) {
    ProgramBuilder lp = LinearProgram.builder();
    for (int j = 0; j < 30; j++) {
      Variable x = lp.variable("x" + j).atLeast(0);
      lp.constraint("cap" + j).plus(x).atMost(j + 1);
      lp.objective().plus(-1, x);
    }
    SolveContext context = context().build();
    solve(lp.build(), rule, context);
    assertEquals(30, context.statistics().count("basis_exchanges"));
  }

  @Example
  void everyJumpIsTheOraclesAndItsQuestionsStaySmall() {
    List<DoubleMatrix> opened = new ArrayList<>();
    FeasibilityOracle real = new ChubanovOracle();
    FeasibilityOracle watched =
        new FeasibilityOracle() {
          @Override
          public String id() {
            return "watched";
          }

          @Override
          public String description() {
            return "Notes the questions that have a direction";
          }

          @Override
          public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
            throw new AssertionError("the suggestions are sound");
          }

          @Override
          public Suggestion suggest(DoubleMatrix matrix, OracleContext context) {
            Suggestion suggestion = real.suggest(matrix, context);
            if (suggestion.kind() == Suggestion.Kind.DIRECTION) {
              opened.add(matrix);
            }
            return suggestion;
          }
        };
    SolveContext context = context().oracles(List.of(watched)).build();
    solve(transport(300), JumpRule.ORACLE, context);
    long jumps = context.statistics().count(Statistics.JUMPS);
    assertTrue(jumps > 10 && jumps <= opened.size(), jumps + " of " + opened.size());
    assertTrue(opened.stream().allMatch(question -> question.columns() <= 20));
  }

  @Example
  void itsTraceShowsSlidesThatKeepTheirRowsAndJumpsThatLeaveSome() {
    LinearProgram program = transport(40);
    List<Move> moves = new ArrayList<>();
    SolveContext context = context().onMove(moves::add).build();
    Outcome outcome = solve(program, JumpRule.ORACLE, context);
    assertEquals(Move.Kind.START, moves.get(0).kind());
    long slides = 0;
    for (int k = 1; k < moves.size(); k++) {
      Move before = moves.get(k - 1);
      Move move = moves.get(k);
      boolean keeps =
          move.activeRows().containsAll(before.activeRows())
              && move.activeBounds().containsAll(before.activeBounds());
      if (move.kind() != Move.Kind.START) {
        assertSame(before.program(), move.program());
        assertEquals(move.kind() == Move.Kind.SLIDE, keeps);
        assertTrue(cost(move) <= cost(before) + 1e-3);
        slides += keeps ? 1 : 0;
      }
    }
    assertEquals(context.statistics().count(Statistics.SLIDES), slides);
    assertEquals(
        ((Outcome.Optimal) outcome).objective().doubleValue(),
        cost(moves.get(moves.size() - 1)),
        1e-2);
  }

  private static double cost(Move move) {
    return move.program().objectiveAt(move.point()).doubleValue();
  }

  /**
   * The costs differ by less than the first round's tolerance, in favour of each column in turn.
   */
  @Property(seed = "4")
  void refinementTellsApartCostsThatTheFirstRoundCannot(@ForAll JumpRule rule) {
    long rounds = 0;
    for (int better = 0; better < 2; better++) {
      ProgramBuilder lp = LinearProgram.builder();
      Constraint total = lp.constraint("total").atMost(1);
      for (int j = 0; j < 2; j++) {
        Variable x = lp.variable("x" + j).atLeast(0);
        total.plus(x);
        lp.objective().minus((1L << 60) + (j == better ? 1 : 0), x);
      }
      SolveContext context = context().build();
      assertEquals(1, ((Outcome.Optimal) solve(lp.build(), rule, context)).point().signum(better));
      rounds += context.statistics().count(Moves.STEERING_ROUNDS);
    }
    assertTrue(rounds > 2);
  }

  @Example
  void aStopKeepsAFeasibleGuess() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(1);
    lp.constraint("roof").plus(x).atMost(2);
    Outcome outcome =
        solve(lp.maximize(x).build(), JumpRule.ORACLE, context().cancelWhen(() -> true).build());
    assertEquals(Optional.of(RationalVector.of(1)), ((Outcome.Stopped) outcome).point());
  }

  @Example
  void onlyLargeSparseProgramsTakeIt() {
    assertTrue(SparseSteering.suits(transport(21)));
    assertFalse(SparseSteering.suits(transport(20)));
  }
}
