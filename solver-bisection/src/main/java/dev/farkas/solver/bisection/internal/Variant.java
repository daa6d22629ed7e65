package dev.farkas.solver.bisection.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.preprocess.internal.Lift;
import dev.farkas.preprocess.internal.Normalize;
import dev.farkas.preprocess.internal.PrimalDual;
import dev.farkas.solver.slidejump.internal.Position;
import java.util.Optional;

/** The versions of the algorithm, and how each takes a program to its working form. */
enum Variant {
  NORMALIZED,
  CORNER,
  RANKED;

  /** Walks a program that has the working form, and any other by way of its primal-dual. */
  Outcome solve(LinearProgram program, SolveContext context) {
    try {
      context.checkpoint();
      Optional<WorkingForm> given =
          WorkingForm.of(program, context::checkpoint)
              .filter(form -> this == CORNER || form.hasUnitRows());
      if (given.isPresent()) {
        return walk(given.get(), context);
      }
      Preprocessor lift = this == CORNER ? new Lift() : new Normalize();
      Preprocessor.Next walker =
          (lifted, inner) -> walk(WorkingForm.of(lifted, inner::checkpoint).orElseThrow(), inner);
      return new PrimalDual()
          .solve(program, (system, inner) -> lift.solve(system, walker, inner), context);
    } catch (StoppedException stop) {
      return stop.toOutcome(program, Optional.empty());
    }
  }

  private Outcome walk(WorkingForm form, SolveContext context) {
    LinearProgram program = form.polyhedron().program();
    RationalVector guess =
        context
            .start()
            .map(start -> start.pointFor(program))
            .orElseGet(() -> RationalVector.zeros(program.columns().size()));
    Position start = form.cornerAt(guess);
    boolean ranked = this == RANKED;
    if (!context.steering() || form.isOnFloor(start)) {
      return new ExactBisection(form, start, ranked, context).run();
    }
    Refinement refinement = new Refinement(form, start, ranked, context);
    return refinement
        .run()
        .orElseGet(() -> new ExactBisection(form, refinement.best(), ranked, context).run());
  }
}
