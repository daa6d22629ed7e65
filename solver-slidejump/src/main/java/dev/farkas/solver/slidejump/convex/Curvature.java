package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.walk.internal.exact.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The second derivatives by which a walk is steered, a row for each column. */
record Curvature(List<SparseVector> rows) {
  /** Differences are taken over a distance this many bits below the point's size. */
  private static final int STEP_BITS = 24;

  /** Returns a quadratic's own matrix, and for any other objective differences of its gradient. */
  static Curvature of(ConvexObjective objective, Position position, Runnable checkpoint) {
    if (objective instanceof Quadratic quadratic) {
      return new Curvature(quadratic.curvature());
    }
    RationalVector point = position.point();
    int longest = Arrays.stream(point.numerators()).mapToInt(BigInteger::bitLength).max().orElse(0);
    Ratio step = Ratio.powerOfTwo(longest - point.denominator().bitLength() - STEP_BITS);
    RationalVector here = objective.gradient(point);
    List<SparseVector> rows = new ArrayList<>();
    for (int j = 0; j < point.size(); j++) {
      BigInteger[] axis = IntegerRows.dense(IntegerRows.unit(j), point.size());
      RationalVector change =
          ExactVectors.minus(objective.gradient(position.ahead(axis, step)), here, checkpoint);
      rows.add(
          SparseVectors.of(
              RationalVector.of(
                  IntegerRows.times(change.numerators(), step.denominator()),
                  change.denominator().multiply(step.numerator()))));
    }
    return new Curvature(rows);
  }

  boolean isDiagonal() {
    return IntStream.range(0, rows.size())
        .allMatch(
            j ->
                rows.get(j).nonzeros() == 0
                    || (rows.get(j).nonzeros() == 1 && rows.get(j).index(0) == j));
  }
}
