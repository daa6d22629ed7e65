package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.exact.JumpRule;

/**
 * Slide and jump that leaves a simple vertex along the sum of its improving edges.
 *
 * @see "Chan-Hon-Tong, hal-00722920v19, section 4.2.2"
 */
public final class EdgesSolver implements Solver {
  @Override
  public String id() {
    return "slidejump-edges";
  }

  @Override
  public String description() {
    return "Slide and jump along the sum of the improving edges; the oracle at degenerate vertices";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asWalk();
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return new Phases(JumpRule.EDGES, context).solve(program);
  }
}
