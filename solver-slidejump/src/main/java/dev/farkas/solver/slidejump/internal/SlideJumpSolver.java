package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.solver.slidejump.convex.ConvexPhases;
import dev.farkas.solver.slidejump.convex.Quadratic;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.WalkSolver;
import dev.farkas.walk.internal.exact.JumpRule;

/**
 * Slides along the projected cost to a vertex, and jumps from it into the interior along the
 * oracle's direction. A quadratic objective takes the convex walk. A large sparse program takes a
 * variant, which walks so only within small faces that pricing picks.
 *
 * @see "Chan-Hon-Tong, hal-00722920v19, Algorithm 1"
 */
public final class SlideJumpSolver extends WalkSolver {
  public SlideJumpSolver() {
    super("slidejump", "Slide and jump: slides to a vertex, and the oracle jumps out of it");
  }

  /** It ranks above the simplex on small programs, and as the default only on some dense ones. */
  @Override
  public Roles roles(LinearProgram program) {
    ProgramFeatures features = ProgramFeatures.of(program);
    return super.roles(program)
        .asDefault(features.favoursWalk() ? 700 : 300)
        .asFallback(features.isSmall() ? 700 : 300);
  }

  @Override
  public Form accepts() {
    return Form.QUADRATIC;
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    if (program.form() == Form.QUADRATIC) {
      return new ConvexPhases(program, Quadratic.of(program, context::checkpoint), context).solve();
    }
    return new Phases(JumpRule.ORACLE, context).solve(program);
  }
}
