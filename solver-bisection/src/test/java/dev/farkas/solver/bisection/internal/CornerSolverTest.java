package dev.farkas.solver.bisection.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Move;
import dev.farkas.api.Row;
import dev.farkas.api.Solver;
import org.apache.commons.numbers.fraction.BigFraction;

class CornerSolverTest implements BisectionContract {
  @Override
  public Solver solver() {
    return new CornerSolver();
  }

  /** The rows are only lifted, to Ax + t ≥ b. */
  @Override
  public void requireOwnRule(Move from, Move to) {
    var columns = to.program().columns();
    for (Row row : to.activeRows()) {
      assertEquals(
          BigFraction.ONE, row.coefficients().coefficient(columns.get(columns.size() - 1)));
    }
  }
}
