package dev.farkas.solver.barrier;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.StoppedException;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.refine.Scaling;
import dev.farkas.basis.internal.refine.StatusSearch;
import dev.farkas.interior.internal.InteriorPoint;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The solver {@code barrier}: an interior-point method in doubles. It proves nothing itself, and
 * hands its point and duals to the pipeline's finisher, as any floating-point solver would.
 */
public final class BarrierSolver implements Solver {

  /** Beyond what solvers usually ask, since each digit tells more tight ends from slack ones. */
  private static final double ACCURACY = 1e-11;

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
    Run run = run(program, context);
    Optional<Outcome> withoutOptimum = Optional.empty();
    if (run.estimate().doubtful()) {
      withoutOptimum =
          new StatusSearch(program, auxiliary -> optimum(auxiliary, context), context)
              .run(row -> run.rowExponents().get(row), true);
    }
    return withoutOptimum.orElseGet(() -> context.finish(program, run.estimate().guess()));
  }

  private static Optional<Outcome.Optimal> optimum(LinearProgram program, SolveContext context) {
    return StatusSearch.optimum(context.finish(program, run(program, context).estimate().guess()));
  }

  /** All that is kept of a run, so that the finish has the memory of the factors. */
  private record Run(InteriorPoint.Estimate estimate, List<Integer> rowExponents) {}

  private static Run run(LinearProgram program, SolveContext context) {
    ExactForm form = new ExactForm(program);
    ScaledProgram scaled =
        program.form() == Form.QUADRATIC
            ? new ScaledProgram(
                form, new Scaling(form).withHessian(0, context::checkpoint).exponent(), context)
            : new ScaledProgram(form, 0, context);
    InteriorPoint barrier = new InteriorPoint(scaled, () -> true, context);
    InteriorPoint.Estimate estimate;
    try {
      estimate = context.timed("barrier", () -> barrier.follow(ACCURACY, steps -> {}));
    } catch (StoppedException stop) {
      // The finisher is stopped too, but first makes what it can of the guess.
      estimate = new InteriorPoint.Estimate(barrier.bestSoFar(), false);
    }
    return new Run(estimate, IntStream.range(0, form.rows).mapToObj(scaled::rowExponent).toList());
  }
}
