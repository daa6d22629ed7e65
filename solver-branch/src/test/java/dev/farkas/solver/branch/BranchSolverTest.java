package dev.farkas.solver.branch;

import dev.farkas.api.IntegerSolver;
import dev.farkas.testkit.IntegerSolverContract;

class BranchSolverTest implements IntegerSolverContract {
  @Override
  public IntegerSolver solver() {
    return new BranchSolver();
  }

  @Override
  public int tries() {
    return Integer.getInteger("farkas.tries", 200);
  }
}
