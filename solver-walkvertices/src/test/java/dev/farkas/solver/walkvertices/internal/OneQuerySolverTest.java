package dev.farkas.solver.walkvertices.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Statistics;
import dev.farkas.api.Verifier;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.SolverContract;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

class OneQuerySolverTest implements SolverContract {

  @Override
  public Optional<Solver> fallback() {
    return Optional.empty();
  }

  @Override
  public Solver solver() {
    return new OneQuerySolver();
  }

  @Override
  public List<FeasibilityOracle> oracles() {
    return List.of(new ChubanovOracle());
  }

  @Override
  public Programs programs() {
    return Programs.upTo(5, 4).withoutHugeNumbers();
  }

  @Override
  public List<Boolean> steering() {
    return List.of(true);
  }

  @Property(seed = "32", tries = 50)
  void anOptimumTakesOneQuestionAndThenOnlySlides(@ForAll("optimalProgram") Outcome known) {
    List<Move> moves = new ArrayList<>();
    SolveContext context = context().onMove(moves::add).build();
    assertTrue(Verifier.accepts(known.program(), solver().solve(known.program(), context)));
    assertEquals(Map.of("chubanov", 1L), context.statistics().oracleCalls());
    assertEquals(moves.size() - 1, context.statistics().count(Statistics.SLIDES));
    for (int k = 1; k < moves.size(); k++) {
      Move last = moves.get(k - 1);
      Move move = moves.get(k);
      assertEquals(Move.Kind.SLIDE, move.kind());
      assertTrue(cost(move).compareTo(cost(last)) < 0, "the cost falls strictly");
      assertTrue(move.activeRows().containsAll(last.activeRows()), "a slide keeps its rows");
      assertTrue(held(move) > held(last), "a slide enlarges the active set");
    }
    assertEquals(0, cost(moves.get(moves.size() - 1)).signum());
  }

  @Provide
  Arbitrary<Outcome> hugeProgram() {
    return Programs.upTo(2, 2).huge();
  }

  @Property(seed = "33", tries = 5)
  void provesProgramsWithHugeNumbers(@ForAll("hugeProgram") Outcome known) {
    Outcome outcome = solver().solve(known.program(), context().build());
    assertEquals(known.getClass(), outcome.getClass());
    assertTrue(Verifier.accepts(known.program(), outcome));
  }

  /** The rows miss each other by the inverse of a minor, which ε must not hide. */
  @Example
  void seesTheNarrowestContradiction() {
    BigFraction large = BigFraction.of(BigInteger.TEN.pow(12));
    var lp = LinearProgram.builder();
    var x = lp.variable("x");
    lp.constraint("above").plus(large, x).atLeast(1);
    lp.constraint("below").plus(large.add(1), x).atMost(1);
    LinearProgram program = lp.build();
    Outcome outcome = solver().solve(program, context().build());
    assertTrue(outcome instanceof Outcome.Infeasible && Verifier.accepts(program, outcome));
  }

  private static BigFraction cost(Move move) {
    return move.program().objectiveAt(move.point());
  }

  private static int held(Move move) {
    return move.activeRows().size() + move.activeBounds().size();
  }
}
