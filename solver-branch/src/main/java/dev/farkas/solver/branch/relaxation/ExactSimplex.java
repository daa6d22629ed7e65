package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.pivot.SimplexSearch;
import dev.farkas.basis.internal.refine.BasisMemory;
import dev.farkas.basis.internal.refine.BasisSolver;
import dev.farkas.basis.internal.refine.FirstBasis;
import java.util.Optional;

/**
 * Solves a linear program exactly, by refinement; or where doubles fail, by the pipeline's
 * finisher.
 */
public final class ExactSimplex {
  /** Counts the programs that were solved exactly, and names the time that they took. */
  private static final String EXACT_PROGRAMS = "exact_programs";

  private ExactSimplex() {}

  /** Returns an outcome that is not a stopped one. */
  public static Outcome solve(
      LinearProgram program, Optional<FirstBasis> start, SolveContext context) {
    context.count(EXACT_PROGRAMS, 1);
    Outcome outcome =
        context.timed(
            EXACT_PROGRAMS,
            () ->
                Certificates.ofCrossedEnds(program)
                    .or(
                        () ->
                            new BasisSolver(
                                    new ExactForm(program),
                                    SimplexSearch::new,
                                    new BasisMemory(),
                                    context)
                                .solve(start, 0))
                    .orElseGet(() -> context.finish(program, Guess.none())));
    if (outcome instanceof Outcome.Stopped stopped) {
      throw new StoppedException(stopped.reason(), stopped.message());
    }
    return outcome;
  }
}
