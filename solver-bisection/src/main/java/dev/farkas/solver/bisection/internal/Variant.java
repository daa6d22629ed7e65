package dev.farkas.solver.bisection.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.reformulate.LiftedProgram;
import dev.farkas.walk.internal.reformulate.NormalizedProgram;
import dev.farkas.walk.internal.reformulate.PrimalDualSystem;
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

      Preprocessor.Next walker =
          (lifted, inner) -> walk(WorkingForm.of(lifted, inner::checkpoint).orElseThrow(), inner);
      Preprocessor.Next lifter =
          (system, inner) ->
              this == CORNER
                  ? LiftedProgram.solve(system, walker, inner)
                  : NormalizedProgram.solve(system, walker, inner);
      return PrimalDualSystem.solve(program, lifter, context);
    } catch (StoppedException stop) {
      return stop.toOutcome(program, Optional.empty());
    }
  }

  private Outcome walk(WorkingForm form, SolveContext context) {
    Position start = form.cornerAt(Phases.guess(form.polyhedron().program(), context));
    boolean ranked = this == RANKED;
    if (!context.steering() || form.isOnFloor(start)) {
      return new ExactBisection(form, start, ranked, context).run();
    }
    BisectionSteering refinement = new BisectionSteering(form, start, ranked, context);
    return refinement
        .run()
        .orElseGet(() -> new ExactBisection(form, refinement.best(), ranked, context).run());
  }
}
