package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.Solver;

class ConicSolverTest implements WalkContract {
  @Override
  public Solver solver() {
    return new ConicSolver();
  }

  @Override
  public boolean leavesOnlyVertices() {
    return false;
  }
}
