package dev.farkas.solver.walkvertices.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Solver;
import dev.farkas.testkit.SolverContract;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;

class WalkVerticesSolverTest implements SolverContract {

  @Override
  public Optional<Solver> fallback() {
    return Optional.empty();
  }

  @Override
  public Solver solver() {
    return new WalkVerticesSolver();
  }

  @Override
  public List<FeasibilityOracle> oracles() {
    return List.of(new WalkVerticesOracle());
  }

  @Example
  void asksForItsOwnOracleAlone() {
    assertEquals(List.of(new WalkVerticesOracle().id()), solver().defaultOracles());
  }
}
