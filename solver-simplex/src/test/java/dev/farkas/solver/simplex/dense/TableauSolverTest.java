package dev.farkas.solver.simplex.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Variable;
import dev.farkas.solver.simplex.SimplexSolver;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.SolverContract;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import org.apache.commons.numbers.fraction.BigFraction;

class TableauSolverTest implements SolverContract {
  @Override
  public Solver solver() {
    return new TableauSolver();
  }

  @Override
  public Optional<Solver> fallback() {
    return Optional.empty();
  }

  @Override
  public List<Boolean> steering() {
    return List.of(true);
  }

  @Override
  public Programs programs() {
    return Programs.upTo(10, 10);
  }

  @Override
  public int tries() {
    return 4 * SolverContract.super.tries();
  }

  /** Beale's program, on which the steepest cost alone goes round for ever. */
  @Example
  void doesNotCycle() {
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> x =
        Stream.of("a", "b", "c", "d").map(name -> lp.variable(name).atLeast(0)).toList();
    lp.constraint("r")
        .plus("1/4", x.get(0))
        .plus(-8, x.get(1))
        .plus(-1, x.get(2))
        .plus(9, x.get(3))
        .atMost(0);
    lp.constraint("s")
        .plus("1/2", x.get(0))
        .plus(-12, x.get(1))
        .plus("-1/2", x.get(2))
        .plus(3, x.get(3))
        .atMost(0);
    lp.constraint("t").plus(x.get(2)).atMost(1);
    lp.minimize()
        .plus("-3/4", x.get(0))
        .plus(20, x.get(1))
        .plus("-1/2", x.get(2))
        .plus(6, x.get(3));
    assertEquals(
        BigFraction.of(-5, 4),
        ((Outcome.Optimal) solver().solve(lp.build(), context().build())).objective());
  }

  @Example
  void handsOverAProgramFarBeyondItsSize() {
    ProgramBuilder lp = LinearProgram.builder();
    IntStream.range(0, 101).forEach(j -> lp.variable("x" + j));
    SolveContext context = context().successor(new SimplexSolver()).build();
    solver().solve(lp.build(), context);
    assertEquals(List.of("simplex"), context.statistics().helpers());
  }
}
