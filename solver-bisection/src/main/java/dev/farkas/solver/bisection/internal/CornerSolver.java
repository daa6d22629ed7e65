package dev.farkas.solver.bisection.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.WalkSolver;

/**
 * Bisection on the lifted primal-dual, whose rows keep their lengths. The oracle is asked about the
 * rows that are tight at the corner below the point.
 *
 * @see "Chan-Hon-Tong, Solving linear program with Chubanov queries and bisection moves, January
 *     2019"
 */
public final class CornerSolver extends WalkSolver {
  public CornerSolver() {
    super(
        "bisection-corner",
        "Bisection on rows as they are, asking about the corner below the point");
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return Variant.CORNER.solve(program, context);
  }
}
