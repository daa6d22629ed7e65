package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.Solver;

class EdgesSolverTest implements WalkContract {
  @Override
  public Solver solver() {
    return new EdgesSolver();
  }
}
