package dev.farkas.solver.simplex;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Start;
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
    Optional<Start> reached = context.start();
    for (int rank = 0; rank < Scaling.CANDIDATES; rank++) {
      Attempt attempt = new Attempt(form, rank, context);
      Optional<Outcome> outcome = attempt.solve(rank == 0 ? reached : Optional.empty());
      if (outcome.isPresent()) {
        return outcome.get();
      }
      reached = rank == 0 ? attempt.lastPoint() : reached;
    }
    return context.handOver(program, reached);
  }
}
