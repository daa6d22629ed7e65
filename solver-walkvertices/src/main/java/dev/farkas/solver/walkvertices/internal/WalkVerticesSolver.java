package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.WalkSolver;
import dev.farkas.walk.internal.exact.JumpRule;
import java.util.List;

/**
 * Slides to a vertex and leaves it by walking on the vertices of its cone. The outer walk is slide
 * and jump, move for move.
 *
 * @see "Chan-Hon-Tong, hal-00722920v23, Algorithm 3"
 */
public final class WalkVerticesSolver extends WalkSolver {
  public WalkVerticesSolver() {
    super(
        "walkvertices", "Slide and jump on the walkvertices oracle; for programs with few columns");
  }

  @Override
  public List<String> defaultOracles() {
    return List.of(WalkVerticesOracle.ID);
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return new Phases(JumpRule.ORACLE, context).solve(program);
  }
}
