package dev.farkas.testkit;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Form;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Suggestion;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Plug-ins with one fault each. Each is its own contract test, and is expected to fail it. */
final class Faulty {
  private static final AtomicLong CALLS = new AtomicLong();

  private Faulty() {}

  private static Outcome stalled(LinearProgram program) {
    return new Outcome.Stopped(program, StopReason.STALLED, "gave up", Optional.empty());
  }

  private static Outcome right(LinearProgram program, SolveContext context) {
    return Reference.solver().solve(program, context);
  }

  @PropertyDefaults(shrinking = ShrinkingMode.OFF)
  abstract static class Named {
    public String id() {
      return "faulty";
    }

    public String description() {
      return "Has one fault";
    }
  }

  abstract static class BadSolver extends Named implements Solver, SolverContract {
    @Override
    public Solver solver() {
      return this;
    }
  }

  abstract static class BadOracle extends Named implements FeasibilityOracle, OracleContract {
    @Override
    public FeasibilityOracle oracle() {
      return this;
    }

    @Override
    public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
      return Reference.oracle().decide(matrix, context);
    }
  }

  abstract static class BadPreprocessor extends Named
      implements Preprocessor, PreprocessorContract {
    @Override
    public Preprocessor preprocessor() {
      return this;
    }
  }

  static class DropsDuals extends BadSolver {
    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      Outcome outcome = right(program, context);
      return outcome instanceof Outcome.Optimal best
          ? new Outcome.Optimal(program, best.point(), RationalVector.zeros(best.duals().size()))
          : outcome;
    }
  }

  @PropertyDefaults(shrinking = ShrinkingMode.FULL)
  static class DropsDualsAndShrinks extends DropsDuals {
    @Override
    @Provide
    public Arbitrary<Outcome> optimalProgram() {
      return programs().optimal();
    }
  }

  static class GivesUpOnRays extends BadSolver {
    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      Outcome outcome = right(program, context);
      return outcome instanceof Outcome.Unbounded ? stalled(program) : outcome;
    }
  }

  static class NeedsSteering extends BadSolver {
    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      return context.steering() ? right(program, context) : stalled(program);
    }
  }

  static class TrustsItsStart extends BadSolver {
    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      Outcome outcome = right(program, context);
      return outcome instanceof Outcome.Unbounded unbounded && context.start().isPresent()
          ? new Outcome.Unbounded(program, context.start().get().pointFor(program), unbounded.ray())
          : outcome;
    }
  }

  static class KeepsState extends BadSolver {
    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      context.count("steps", CALLS.incrementAndGet());
      return right(program, context);
    }
  }

  static class NeverStops extends BadSolver {
    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      return right(program, SolveContext.builder().build());
    }
  }

  static class StopsAtTheOrigin extends BadSolver {
    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      try {
        return right(program, context);
      } catch (StoppedException stop) {
        return stop.toOutcome(program, Optional.of(RationalVector.zeros(program.columns().size())));
      }
    }
  }

  static class OverstatesItsForm extends BadSolver {
    @Override
    public Form accepts() {
      return Form.QUADRATIC;
    }

    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      return program.form() == Form.QUADRATIC ? stalled(program) : right(program, context);
    }
  }

  static class RoundsToDoubles extends BadOracle {
    @Override
    public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
      BigInteger[][] rows = new BigInteger[matrix.rows()][matrix.columns()];
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < matrix.columns(); j++) {
          int lost = Math.max(0, matrix.get(i, j).bitLength() - 53);
          rows[i][j] = matrix.get(i, j).shiftRight(lost).shiftLeft(lost);
        }
      }
      return super.decide(IntegerMatrix.of(matrix.columns(), rows), context);
    }
  }

  static class AnswersZero extends BadOracle {
    @Override
    public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
      return new OracleAnswer.Multipliers(Collections.nCopies(matrix.rows(), BigInteger.ZERO));
    }
  }

  static class NeverDecides extends BadOracle {
    @Override
    public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
      return new OracleAnswer.Undecided("no idea");
    }
  }

  static class ClaimsToBeComplete extends NeverDecides {
    @Override
    public boolean isComplete() {
      return true;
    }
  }

  static class SuggestsTooLittle extends BadOracle {
    @Override
    public Suggestion suggest(DoubleMatrix matrix, OracleContext context) {
      return Suggestion.direction(new double[1]);
    }
  }

  static class BadlyNamed extends BadOracle {
    @Override
    public String id() {
      return "My Oracle";
    }
  }

  static class ForgetsToMapBack extends BadPreprocessor {
    @Override
    public Outcome solve(LinearProgram program, Next next, SolveContext context) {
      return next.solve(program.toBuilder().name("derived").build(), context);
    }
  }

  static class UnderstatesItsOutput extends BadPreprocessor {
    @Override
    public Form produces(Form input) {
      return Form.SYSTEM;
    }

    @Override
    public Outcome solve(LinearProgram program, Next next, SolveContext context) {
      return next.solve(program, context);
    }
  }

  static class TakesStopsForInfeasible extends BadPreprocessor {
    @Override
    public Outcome solve(LinearProgram program, Next next, SolveContext context) {
      Outcome outcome = next.solve(program, context);
      return outcome instanceof Outcome.Stopped
          ? new Outcome.Infeasible(program, RationalVector.zeros(program.rows().size()))
          : outcome;
    }
  }
}
