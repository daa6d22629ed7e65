package dev.farkas.solver.barrier;

import dev.farkas.api.Form;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.basis.internal.refine.StatusSearch;
import java.util.List;
import java.util.Optional;

/**
 * The solver {@code barrier}: an interior-point method in doubles. It proves nothing itself, and
 * hands its point and duals to the pipeline's finisher, as any floating-point solver would.
 */
public final class BarrierSolver implements Solver {

  /** Makes the solver, which has no state. */
  public BarrierSolver() {}

  @Override
  public String id() {
    return "barrier";
  }

  @Override
  public String description() {
    return "Sparse primal-dual interior-point method in floating point, finished exactly";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(program.form() == Form.QUADRATIC ? 500 : 100).withPreprocessing();
  }

  @Override
  public Form accepts() {
    return Form.QUADRATIC;
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    context.checkpoint();
    return Certificates.ofCrossedEnds(program).orElseGet(() -> solveUncrossed(program, context));
  }

  /** Where the path does not end in an optimum, programs that have one tell why. */
  private static Outcome solveUncrossed(LinearProgram program, SolveContext context) {
    Estimate estimate = estimate(program, context);
    Optional<Outcome> withoutOptimum = Optional.empty();
    if (estimate.doubtful()) {
      withoutOptimum =
          new StatusSearch(program, auxiliary -> optimum(auxiliary, context), context)
              .run(row -> estimate.rowExponents().get(row), true);
    }
    return withoutOptimum.orElseGet(() -> context.finish(program, estimate.guess()));
  }

  private static Optional<Outcome.Optimal> optimum(LinearProgram program, SolveContext context) {
    return StatusSearch.optimum(context.finish(program, estimate(program, context).guess()));
  }

  /** All that is kept of a run, so that the finish has the memory of the factors. */
  private record Estimate(Guess guess, boolean doubtful, List<Integer> rowExponents) {}

  private static Estimate estimate(LinearProgram program, SolveContext context) {
    RoundedProgram rounded = new RoundedProgram(program, context);
    CentralPath path = new CentralPath(rounded, context);
    Guess guess = rounded.toGuess(context.timed("barrier", path::follow));
    return new Estimate(guess, path.doubtsOptimum(), rounded.rowExponents());
  }
}
