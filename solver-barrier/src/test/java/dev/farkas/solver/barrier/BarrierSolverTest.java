package dev.farkas.solver.barrier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Form;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sense;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.StopReason;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import dev.farkas.testkit.Reference;
import dev.farkas.testkit.SolverContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * What the barrier hands to a finisher. The module {@code it} runs its contract with the simplex as
 * that.
 */
class BarrierSolverTest implements SolverContract {

  @Override
  public Optional<Solver> fallback() {
    return Optional.empty();
  }

  /** Answers by the reference solver, and keeps what it was given. */
  private static final class Recorder implements Solver {
    final List<Guess> guesses = new ArrayList<>();
    final List<Outcome> outcomes = new ArrayList<>();

    @Override
    public String id() {
      return "recorder";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public Form accepts() {
      return Form.QUADRATIC;
    }

    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      throw new AssertionError("a finisher is asked to finish");
    }

    @Override
    public Outcome finish(LinearProgram program, Guess guess, SolveContext context) {
      guesses.add(guess);
      outcomes.add(Reference.solver().solve(program, context));
      return outcomes.get(outcomes.size() - 1);
    }
  }

  @Override
  public Solver solver() {
    return new BarrierSolver();
  }

  @Override
  public List<Boolean> steering() {
    return List.of(true);
  }

  private final Recorder finisher = new Recorder();

  private Outcome solve(LinearProgram program) {
    Outcome outcome =
        new BarrierSolver().solve(program, SolveContext.builder().finisher(finisher).build());
    assertEquals(Optional.empty(), Verifier.objection(program, outcome));
    return outcome;
  }

  /**
   * It has a box, a free and a fixed column, a ranged, a free and an equality row, and odd units.
   */
  private static LinearProgram mixed(Sense sense, boolean quadratic) {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").between(0, 4000);
    Variable y = lp.variable("y");
    Variable z = lp.variable("z").atMost(5);
    Variable fixed = lp.variable("fixed").equalTo(2);
    lp.constraint("ranged").plus("0.001", x).plus(y).between(1, 3);
    lp.constraint("free").plus(x).plus(z);
    lp.constraint("equal").plus(1000, y).minus(1000, z).plus(500, fixed).equalTo(0);
    int sign = sense.sign();
    Objective objective = lp.optimize(sense).plus(-sign, x).plus(-70 * sign, z);
    return (quadratic
            ? objective.plus(900 * sign, y, y).plus(sign, y, fixed).plus(sign, fixed, fixed)
            : objective)
        .build();
  }

  private static void assertClose(RationalVector exact, double[] guessed) {
    for (int k = 0; k < guessed.length; k++) {
      double value = exact.get(k).doubleValue();
      assertEquals(value, guessed[k], 1e-7 * (1 + Math.abs(value)));
    }
  }

  @Property
  void guessesThePointAndDualsInTheUsersTerms(@ForAll Sense sense, @ForAll boolean quadratic) {
    finisher.guesses.clear();
    Outcome.Optimal best = (Outcome.Optimal) solve(mixed(sense, quadratic));
    assertEquals(1, finisher.guesses.size());
    assertClose(best.point(), finisher.guesses.get(0).point().orElseThrow());
    assertClose(best.duals(), finisher.guesses.get(0).duals().orElseThrow());
  }

  @Example
  void findsOutByItselfThatThereIsNoOptimum() {
    ProgramBuilder lp = mixed(Sense.MINIMIZE, true).toBuilder();
    lp.objective().minus(lp.variable("endless").atLeast(0));
    assertInstanceOf(Outcome.Unbounded.class, solve(lp.build()));
    lp.constraint("impossible").plus(lp.variableNamed("y")).atLeast(4);
    assertInstanceOf(Outcome.Infeasible.class, solve(lp.build()));
    assertTrue(finisher.outcomes.stream().allMatch(Outcome.Optimal.class::isInstance));
  }

  @Example
  void provesNothingWithoutAFinisher() {
    Outcome outcome =
        new BarrierSolver().solve(mixed(Sense.MINIMIZE, true), SolveContext.builder().build());
    assertEquals(StopReason.STALLED, assertInstanceOf(Outcome.Stopped.class, outcome).reason());
  }
}
