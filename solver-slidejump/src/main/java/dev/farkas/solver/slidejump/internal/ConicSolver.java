package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.exact.JumpRule;

/**
 * Moves along the projection of -c on the cone of feasible directions until that is zero.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, Algorithm 5"
 */
public final class ConicSolver implements Solver {
  @Override
  public String id() {
    return "slidejump-conic";
  }

  @Override
  public String description() {
    return "Steepest feasible descent: moves along the conic projection of the cost";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asWalk();
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return new Phases(JumpRule.CONIC, context).solve(program);
  }
}
