package dev.farkas.walk.internal.sparse;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.basis.internal.exact.ExactBasis;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.exact.Residuals;
import dev.farkas.basis.internal.exact.RowWeights;
import dev.farkas.basis.internal.refine.BasisMemory;
import dev.farkas.basis.internal.refine.BasisSolver;
import dev.farkas.basis.internal.refine.Fallback;
import dev.farkas.basis.internal.refine.FirstBasis;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.PhaseOne;
import dev.farkas.walk.internal.steer.Walker;
import java.util.Optional;

/** Iterative refinement of the sparse walk: each round's last basis is solved exactly. */
public final class SparseSteering {
  private static final int FEW_COLUMNS = 100;

  private SparseSteering() {}

  /** Tells whether a program is beyond the dense walk, which holds the square of the columns. */
  public static boolean suits(LinearProgram program) {
    return program.columns().size() > FEW_COLUMNS && !Fallback.isDense(program);
  }

  /**
   * Returns the outcome, from the fallback if doubles fail, or nothing if there is none to take
   * over.
   *
   * @param guess a point to report if the solve stops before it knows a feasible one
   */
  public static Optional<Outcome> solve(
      LinearProgram program, RationalVector guess, JumpRule rule, SolveContext context) {
    Walker walker = new Walker(rule, context);
    ExactForm form = new ExactForm(program);
    BasisSolver steering =
        new BasisSolver(form, scaled -> new SparseWalk(scaled, walker), new BasisMemory(), context);
    try {
      Optional<Outcome> steered = steering.solve(context.start().map(FirstBasis::at), 0);
      return steered.isPresent()
          ? steered
          : Fallback.from(steering.bestVertex().orElseThrow().point(), program, context);
    } catch (StoppedException | OutOfMemoryError e) {
      Optional<RationalVector> feasible =
          steering
              .bestVertex()
              .filter(vertex -> vertex.residuals().isFeasible())
              .map(ExactBasis.Vertex::point)
              .or(
                  () ->
                      Optional.of(PhaseOne.withinBounds(program, guess))
                          .filter(point -> isFeasible(form, point)));
      return Optional.of(StoppedException.of(e).toOutcome(program, feasible));
    }
  }

  private static boolean isFeasible(ExactForm form, RationalVector point) {
    return Residuals.at(form, point, RowWeights.zero(form), () -> {}).isFeasible();
  }
}
