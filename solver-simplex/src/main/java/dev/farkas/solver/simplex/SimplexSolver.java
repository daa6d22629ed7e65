package dev.farkas.solver.simplex;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Start;
import java.util.Arrays;
import java.util.Optional;

/**
 * The solver {@code simplex}, for large sparse programs. It finds a basis in doubles, solves it
 * exactly, and refines it until the exact values prove an outcome. A program that doubles cannot
 * resolve goes to {@link SolveContext#handOver}.
 */
public final class SimplexSolver implements Solver {
  /** Makes the solver, which has no state. */
  public SimplexSolver() {}

  @Override
  public String id() {
    return "simplex";
  }

  @Override
  public String description() {
    return "Sparse dual simplex in floating point, with an exact finish and iterative refinement";
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    if (!accepts().includes(program.form())) {
      throw new IllegalArgumentException("the simplex method needs a linear objective");
    }
    context.checkpoint();
    ExactForm form = new ExactForm(program);
    if (form.hasCrossedBounds()) {
      return new Outcome.Infeasible(program, RationalVector.zeros(form.rows));
    }
    Refinement refinement = new Refinement(form, context);
    return refinement
        .solve(context.start())
        .or(() -> settleStatus(form, refinement, context))
        .orElseGet(() -> context.handOver(program, refinement.lastPoint()));
  }

  /** Decides by auxiliary programs what a failed refinement took for infeasible or unbounded. */
  private static Optional<Outcome> settleStatus(
      ExactForm form, Refinement failed, SolveContext context) {
    boolean seemsUnbounded = failed.believed(Verdict.Kind.UNBOUNDED);
    if (!seemsUnbounded && !failed.believed(Verdict.Kind.INFEASIBLE)) {
      return Optional.empty();
    }
    LinearProgram program = form.program;
    Optional<Outcome.Optimal> nearest =
        optimum(Auxiliary.leastViolation(program, failed::rowExponent), context);
    if (nearest.isEmpty()) {
      return Optional.empty();
    }
    RationalVector extended = nearest.get().point();
    if (nearest.get().program().cost().dotNumerator(extended).signum() > 0) {
      return Optional.of(new Outcome.Infeasible(program, nearest.get().duals()));
    }
    RationalVector point =
        RationalVector.of(
            Arrays.copyOf(extended.numerators(), form.structurals), extended.denominator());
    if (seemsUnbounded) {
      Optional<RationalVector> ray =
          optimum(Auxiliary.bestRay(program), context).map(Outcome.Optimal::point);
      if (ray.isPresent() && program.cost().dotNumerator(ray.get()).signum() != 0) {
        return Optional.of(new Outcome.Unbounded(program, point, ray.get()));
      }
    }
    return new Refinement(form, context).solve(Optional.of(Start.at(program, point)));
  }

  private static Optional<Outcome.Optimal> optimum(LinearProgram auxiliary, SolveContext context) {
    context.count("auxiliary_programs", 1);
    return new Refinement(new ExactForm(auxiliary), context)
        .solve(Optional.empty())
        .map(Outcome.Optimal.class::cast);
  }
}
