package dev.farkas.solver.bisection.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;

/**
 * Bisection in which a move also keeps its distance to the next closest rows, as many as leave the
 * cost a way to fall.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, last appendix"
 */
public final class RankedSolver implements Solver {
  @Override
  public String id() {
    return "bisection-ranked";
  }

  @Override
  public String description() {
    return "Bisection that freezes rows by rank of slack for as long as the cost can fall";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asWalk();
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return Variant.RANKED.solve(program, context);
  }
}
