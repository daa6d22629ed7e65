package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.Solver;

class SlideJumpSolverTest implements WalkContract {
  @Override
  public Solver solver() {
    return new SlideJumpSolver();
  }
}
