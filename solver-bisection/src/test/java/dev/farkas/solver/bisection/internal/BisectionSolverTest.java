package dev.farkas.solver.bisection.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Move;
import dev.farkas.api.Row;
import dev.farkas.api.Solver;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

class BisectionSolverTest implements BisectionContract {
  @Override
  public Solver solver() {
    return new BisectionSolver();
  }

  /** The rows have length 1, so a slack is a true distance. */
  @Override
  public void requireOwnRule(Move from, Move to) {
    for (Row row : to.activeRows()) {
      assertEquals(
          BigFraction.ONE,
          IntStream.range(0, row.coefficients().nonzeros())
              .mapToObj(k -> row.coefficients().value(k).pow(2))
              .reduce(BigFraction.ZERO, BigFraction::add));
    }
  }
}
