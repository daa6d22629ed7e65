package dev.farkas.solver.simplex;

import dev.farkas.api.Solver;
import dev.farkas.testkit.SolverContract;
import java.util.List;
import java.util.Optional;

class SimplexContractTest implements SolverContract {

  @Override
  public Optional<Solver> fallback() {
    return Optional.empty();
  }

  @Override
  public Solver solver() {
    return new SimplexSolver();
  }

  @Override
  public List<Boolean> steering() {
    return List.of(true);
  }
}
