package dev.farkas.it;

import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.engine.Plugins;
import dev.farkas.testkit.SolverContract;
import java.util.List;

/** The contract of the barrier, with the finisher that a pipeline gives it. */
class FinishedBarrierTest implements SolverContract {
  private static Solver installed(String id) {
    return Plugins.installed().solvers().stream()
        .filter(solver -> solver.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public Solver solver() {
    return installed("barrier");
  }

  @Override
  public List<Boolean> steering() {
    return List.of(true);
  }

  @Override
  public SolveContext.Builder context() {
    return SolverContract.super.context().finisher(installed("simplex"));
  }
}
