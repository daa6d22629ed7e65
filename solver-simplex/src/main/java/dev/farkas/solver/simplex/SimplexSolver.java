package dev.farkas.solver.simplex;

import dev.farkas.api.Form;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.basis.internal.exact.ExactBasis;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.pivot.Crossover;
import dev.farkas.basis.internal.pivot.SimplexSearch;
import dev.farkas.basis.internal.refine.BasisSolver;
import dev.farkas.basis.internal.refine.Fallback;
import dev.farkas.basis.internal.refine.FirstBasis;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.solver.simplex.internal.PrecisionLadder;
import dev.farkas.solver.simplex.quadratic.QuadraticFinish;
import java.util.Optional;

/**
 * The solver {@code simplex}, for large sparse programs. It finds a basis in doubles, solves it
 * exactly, and refines it until the exact values prove an outcome. Where doubles cannot resolve a
 * program, it goes on from the same basis in wider numbers, and last with exact pivots. It also
 * finishes the guesses of other solvers, for quadratic objectives too.
 */
public final class SimplexSolver implements Solver {
  /** From a basis so nearly right, wide pivots are quicker than another start in doubles. */
  private static final int FEW_FAULTS = 50;

  /** Makes the solver, which has no state. */
  public SimplexSolver() {}

  @Override
  public String id() {
    return "simplex";
  }

  @Override
  public String description() {
    return "Sparse dual simplex in floating point, with an exact finish and iterative refinement";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(500).asFallback(500).asFinisher(500).withPreprocessing();
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    if (!accepts().includes(program.form())) {
      throw new IllegalArgumentException("the simplex method needs a linear objective");
    }
    context.checkpoint();
    return Certificates.ofCrossedEnds(program)
        .orElseGet(() -> solveFrom(context.start().map(FirstBasis::at), program, context));
  }

  @Override
  public Form finishes() {
    return Form.QUADRATIC;
  }

  @Override
  public Outcome finish(LinearProgram program, Guess guess, SolveContext context) {
    context.checkpoint();
    return Certificates.ofCrossedEnds(program)
        .orElseGet(
            () ->
                program.form() == Form.QUADRATIC
                    ? new QuadraticFinish(program, this, context).from(guess)
                    : solveFrom(Crossover.from(guess), program, context));
  }

  private static Outcome solveFrom(
      Optional<FirstBasis> start, LinearProgram program, SolveContext context) {
    ExactForm form = new ExactForm(program);
    BasisSolver doubles = new BasisSolver(form, SimplexSearch::new, context);
    Optional<Outcome> outcome = doubles.solve(start, FEW_FAULTS);
    if (outcome.isPresent()) {
      return outcome.get();
    }
    ExactBasis.Vertex best = doubles.bestVertex().orElseThrow();
    if (best.residuals().faults() > FEW_FAULTS && Fallback.isDense(program)) {
      // Many wide pivots through a full matrix take ten times as long as the dense walk.
      outcome = Fallback.from(best.point(), program, context);
    }
    return outcome.orElseGet(
        () -> new PrecisionLadder(form, context).solve(best.basis().toArray(new BasisStatus[0])));
  }
}
