package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.WalkSolver;
import dev.farkas.walk.internal.exact.JumpRule;

/**
 * Moves along the projection of -c on the cone of feasible directions until that is zero.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, Algorithm 5"
 */
public final class ConicSolver extends WalkSolver {
  public ConicSolver() {
    super(
        "slidejump-conic",
        "Steepest feasible descent: moves along the conic projection of the cost");
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return new Phases(JumpRule.CONIC, context).solve(program);
  }
}
