package dev.farkas.solver.bisection.internal;

import static dev.farkas.solver.bisection.internal.BisectionContract.slack;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Move;
import dev.farkas.api.Solver;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.walk.internal.exact.Projection;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

class RankedSolverTest implements BisectionContract {
  @Override
  public Solver solver() {
    return new RankedSolver();
  }

  /** Freezing the first rank that moved as well would have left the cost no way to fall. */
  @Override
  public void requireOwnRule(Move from, Move to) {
    BigFraction firstMoved =
        from.program().rows().stream()
            .filter(row -> slack(row, from).compareTo(slack(row, to)) != 0)
            .map(row -> slack(row, from))
            .min(BigFraction::compareTo)
            .orElseThrow();
    List<IntegerRow> ranks =
        from.program().rows().stream()
            .filter(row -> slack(row, from).compareTo(firstMoved) <= 0)
            .map(row -> IntegerRow.numerators(row.coefficients()))
            .toList();
    IntegerRow cost = IntegerRow.numerators(from.program().cost());
    assertTrue(Projection.of(ranks, from.point().size(), cost, () -> {}).isZero());
  }
}
