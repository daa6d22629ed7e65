package dev.farkas.solver.branch;

import dev.farkas.api.Indicator;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.solver.branch.relaxation.ExactSimplex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The directions in which a program with an unbounded relaxation improves without end. */
record Rays(IntegerProgram program, IntegerProof proof, SolveContext context) {
  /** The lazy rows see points so many binary digits along a ray. */
  private static final int[] DISTANCES = {0, 4, 8, 16, 32, 64};

  /**
   * Returns a whole ray within the rows, the indicators that hold at a point, and the lazy rows so
   * far. With rational numbers, a multiple of a ray of the relaxation is one of the program.
   */
  Optional<RationalVector> from(RationalVector point) {
    LinearProgram linear = program.relaxation();
    List<Row> rows = new ArrayList<>(linear.rows());
    rows.addAll(proof.lazyRows());
    for (Indicator each : program.indicators()) {
      if (point.signum(each.binary()) != 0 == each.value()) {
        rows.add(new Row(rows.size(), each.name(), each.coefficients(), each.sides()));
      }
    }
    ProgramBuilder builder = LinearProgram.builder();
    linear.columns().forEach(column -> builder.variable(column.name()).within(column.bounds()));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      builder.constraint(Integer.toString(i)).plus(row.coefficients()).within(row.sides());
    }
    builder.optimize(linear.sense()).plus(linear.cost());
    return ExactSimplex.solve(builder.build(), Optional.empty(), context)
            instanceof Outcome.Unbounded unbounded
        ? Optional.of(
            RationalVector.of(Gcd.primitive(unbounded.ray().numerators()), BigInteger.ONE))
        : Optional.empty();
  }

  /** Shows the lazy rows a point, and ever further ones along a ray, until one of those fails. */
  void revealAlong(RationalVector point) {
    if (!proof.brokenLazySides(point).isEmpty()) {
      return;
    }
    proof.solution(point);
    RationalVector ray = from(point).orElse(null);
    for (int k = 0; ray != null && k < DISTANCES.length; k++) {
      BigInteger[] far = point.numerators();
      for (int j = 0; j < far.length; j++) {
        far[j] = far[j].add(ray.numerator(j).multiply(point.denominator()).shiftLeft(DISTANCES[k]));
      }
      if (!proof.brokenLazySides(RationalVector.of(far, point.denominator())).isEmpty()) {
        return;
      }
    }
  }
}
