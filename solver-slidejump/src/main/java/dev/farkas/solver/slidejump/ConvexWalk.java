package dev.farkas.solver.slidejump;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Verifier;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.solver.slidejump.convex.CheckedObjective;
import dev.farkas.solver.slidejump.convex.ConvexPhases;
import java.util.Optional;

/**
 * Minimises a convex function over a polyhedron. It slides to the function's minimum on a face, and
 * jumps out of that face along the oracle's direction. No face is left twice, so it ends; no
 * polynomial bound is known.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, Algorithm 3"
 */
public final class ConvexWalk {
  private ConvexWalk() {}

  /**
   * Returns a verified outcome. An optimal or unbounded one answers the <em>tangent program</em>:
   * the constraints, with the gradient at its point as a linear cost. A point that minimises the
   * tangent minimises a convex function too, so its duals are the proof. That the function has no
   * bound along a ray is the objective's own word.
   *
   * @param constraints a program with no objective
   * @param context at least one oracle, and any limits
   * @throws IllegalArgumentException if the constraints have an objective, or the objective is
   *     caught breaking its contract
   */
  public static Outcome minimize(
      ConvexObjective objective, LinearProgram constraints, SolveContext context) {
    if (constraints.form() != Form.SYSTEM) {
      throw new IllegalArgumentException(
          "the constraints have an objective of their own, which the walk would drop");
    }
    ConvexObjective checked = new CheckedObjective(objective, constraints.columns().size());
    Outcome outcome =
        new ConvexPhases(constraints.toBuilder().minimize().build(), checked, context).solve();
    if (outcome instanceof Outcome.Optimal best) {
      outcome =
          new Outcome.Optimal(
              tangent(constraints, checked.gradient(best.point())), best.point(), best.duals());
    } else if (outcome instanceof Outcome.Unbounded open) {
      outcome =
          new Outcome.Unbounded(
              tangent(constraints, checked.gradient(open.point())), open.point(), open.ray());
    }
    Optional<String> objection = Verifier.objection(outcome.program(), outcome);
    if (objection.isPresent()) {
      throw new IllegalArgumentException(
          "the objective led to an answer that does not hold: " + objection.get());
    }
    return outcome;
  }

  private static LinearProgram tangent(LinearProgram constraints, RationalVector gradient) {
    return constraints.toBuilder().minimize().plus(SparseVectors.of(gradient)).build();
  }
}
