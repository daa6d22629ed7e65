package dev.farkas.solver.simplex;

import dev.farkas.api.Solver;
import dev.farkas.testkit.SolverContract;
import java.util.List;

class SimplexContractTest implements SolverContract {
  @Override
  public Solver solver() {
    return new SimplexSolver();
  }

  @Override
  public List<Boolean> steering() {
    return List.of(true);
  }
}
