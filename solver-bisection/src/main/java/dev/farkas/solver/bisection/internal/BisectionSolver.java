package dev.farkas.solver.bisection.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;

/**
 * Moves along the bisector of the closest rows of the normalised primal-dual, and jumps from the
 * corner below when that no longer lowers the cost.
 *
 * @see "Chan-Hon-Tong, hal-00722920v10, section 3.2, and v15, Algorithm 1"
 */
public final class BisectionSolver implements Solver {
  @Override
  public String id() {
    return "bisection";
  }

  @Override
  public String description() {
    return "Interior points that keep their distance to the closest rows, on unit rows";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asWalk();
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return Variant.NORMALIZED.solve(program, context);
  }
}
