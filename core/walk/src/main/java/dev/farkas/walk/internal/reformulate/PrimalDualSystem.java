package dev.farkas.walk.internal.reformulate;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor.Next;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Verifier;
import dev.farkas.walk.internal.exact.Halfspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Turns a linear program into one system of inequalities: its constraints, those of its dual, and a
 * gap of zero. If that has no solution, its multipliers hold either a proof that the program is
 * infeasible or a ray; a ray takes a second solve, of the constraints alone.
 */
public final class PrimalDualSystem {
  private PrimalDualSystem() {}

  /** Answers a program through the derived one, which {@code next} solves. */
  public static Outcome solve(LinearProgram program, Next next, SolveContext context) {
    if (program.form() == Form.QUADRATIC) {
      throw new IllegalArgumentException("primal-dual cannot take a quadratic objective");
    }
    List<Halfspace> ends = Halfspace.of(program, true, context::checkpoint);
    if (program.form() == Form.SYSTEM) {
      RationalVector duals = RationalVector.zeros(program.rows().size());
      return solvePrimal(program, ends, next, context, x -> new Outcome.Optimal(program, x, duals));
    }
    InequalityFormBuilder both = primal(program, ends, context);
    DualBlock dual = new DualBlock(program, ends, both, context);
    Outcome outcome = both.solve(next);
    Optional<RationalVector> solution = InequalityFormBuilder.point(outcome);
    if (solution.isPresent()) {
      return new Outcome.Optimal(
          program, both.restrict(solution.get()), dual.duals(solution.get()));
    }
    if (!(outcome instanceof Outcome.Infeasible contradiction)) {
      return both.stopped(outcome);
    }
    // Weak duality leaves no weight for the gap, so one of the two blocks is at fault by itself.
    Outcome infeasible = infeasible(program, ends, contradiction);
    if (Verifier.accepts(program, infeasible)) {
      return infeasible;
    }
    RationalVector ray = dual.ray(contradiction.farkas());
    return solvePrimal(program, ends, next, context, x -> new Outcome.Unbounded(program, x, ray));
  }

  private static Outcome solvePrimal(
      LinearProgram program,
      List<Halfspace> ends,
      Next next,
      SolveContext context,
      Function<RationalVector, Outcome> ifFeasible) {
    InequalityFormBuilder primal = primal(program, ends, context);
    Outcome outcome = primal.solve(next);
    if (outcome instanceof Outcome.Infeasible contradiction) {
      return infeasible(program, ends, contradiction);
    }
    return InequalityFormBuilder.point(outcome)
        .map(primal::restrict)
        .map(ifFeasible)
        .orElseGet(() -> primal.stopped(outcome));
  }

  private static InequalityFormBuilder primal(
      LinearProgram program, List<Halfspace> ends, SolveContext context) {
    InequalityFormBuilder primal = new InequalityFormBuilder(program, context);
    for (Halfspace end : ends) {
      primal.addRow(end.name(), end.terms(), end.level());
    }
    return primal;
  }

  private static Outcome infeasible(
      LinearProgram program, List<Halfspace> ends, Outcome.Infeasible derived) {
    RationalVector weights = derived.farkas();
    return new Outcome.Infeasible(
        program,
        InequalityFormBuilder.rowMultipliers(
            program, ends, weights.numerators(), weights.denominator()));
  }
}
