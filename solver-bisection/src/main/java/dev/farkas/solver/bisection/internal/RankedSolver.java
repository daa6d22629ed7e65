package dev.farkas.solver.bisection.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.WalkSolver;

/**
 * Bisection in which a move also keeps its distance to the next closest rows, as many as leave the
 * cost a way to fall.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, last appendix"
 */
public final class RankedSolver extends WalkSolver {
  public RankedSolver() {
    super(
        "bisection-ranked",
        "Bisection that freezes rows by rank of slack for as long as the cost can fall");
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return Variant.RANKED.solve(program, context);
  }
}
