package dev.farkas.testkit;

import dev.farkas.api.Solver;

class ReferenceSolverTest implements SolverContract {
  @Override
  public Solver solver() {
    return Reference.solver();
  }

  @Override
  public Programs programs() {
    return Programs.upTo(5, 4);
  }
}
