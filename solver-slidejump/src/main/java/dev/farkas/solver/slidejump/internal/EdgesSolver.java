package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.WalkSolver;
import dev.farkas.walk.internal.exact.JumpRule;

/**
 * Slide and jump that leaves a simple vertex along the sum of its improving edges.
 *
 * @see "Chan-Hon-Tong, hal-00722920v19, section 4.2.2"
 */
public final class EdgesSolver extends WalkSolver {
  public EdgesSolver() {
    super(
        "slidejump-edges",
        "Slide and jump along the sum of the improving edges; the oracle at degenerate vertices");
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return new Phases(JumpRule.EDGES, context).solve(program);
  }
}
