package dev.farkas.engine;

import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.testkit.SolverContract;

/** Holds {@code auto}, over the real solvers and with its hand-over, to the solvers' contract. */
class AutoContractTest implements SolverContract {
  private final Plugins plugins = Plugins.installed();

  @Override
  public Solver solver() {
    return plugins.solvers.get(AutoSolver.ID);
  }

  @Override
  public SolveContext.Builder context() {
    return SolverContract.super.context().successor(plugins.solvers.get("slidejump"));
  }

  @Override
  public int tries() {
    return SolverContract.super.tries() / 5;
  }
}
