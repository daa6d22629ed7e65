package com.example.ojalgo;

import dev.farkas.api.Solver;
import dev.farkas.testkit.SolverContract;

class OjAlgoSolverTest implements SolverContract {
  @Override
  public Solver solver() {
    return new OjAlgoSolver();
  }
}
