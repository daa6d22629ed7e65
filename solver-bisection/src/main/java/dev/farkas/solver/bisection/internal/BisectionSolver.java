package dev.farkas.solver.bisection.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.WalkSolver;

/**
 * Moves along the bisector of the closest rows of the normalised primal-dual, and jumps from the
 * corner below when that no longer lowers the cost.
 *
 * @see "Chan-Hon-Tong, hal-00722920v10, section 3.2, and v15, Algorithm 1"
 */
public final class BisectionSolver extends WalkSolver {
  public BisectionSolver() {
    super(
        "bisection", "Interior points that keep their distance to the closest rows, on unit rows");
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return Variant.NORMALIZED.solve(program, context);
  }
}
