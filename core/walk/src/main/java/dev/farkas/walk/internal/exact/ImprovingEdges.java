package dev.farkas.walk.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRows;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sum of the edges along which the cost falls, at a vertex whose rows are independent. */
final class ImprovingEdges {
  private ImprovingEdges() {}

  /** Returns nothing if the vertex is degenerate or no edge improves. */
  static Optional<BigInteger[]> sum(
      Polyhedron polyhedron, BitSet active, BitSet equalities, Runnable checkpoint) {
    int columns = polyhedron.columns();
    int[] rows = active.stream().toArray();
    ExactSystem system =
        ExactSystem.factor(polyhedron.normals(active.stream()), columns, checkpoint);
    int equalityRank =
        ExactSystem.factor(polyhedron.normals(equalities.stream()), columns, checkpoint).rank();
    if (system.rank() != equalityRank + rows.length - equalities.cardinality()) {
      return Optional.empty();
    }
    RationalVector multipliers =
        system.solveTransposed(IntegerRows.dense(polyhedron.cost(), columns));
    BigInteger[] leaves = IntegerRows.zeros(rows.length);
    for (int k = 0; k < rows.length; k++) {
      if (!equalities.get(rows[k]) && multipliers.signum(k) < 0) {
        leaves[k] = BigInteger.ONE;
      }
    }
    BigInteger[] direction = system.solve(leaves).numerators();
    // Ranks are taken modulo a prime, so the direction is checked before it is trusted.
    boolean sound =
        polyhedron.cost().dot(direction).signum() < 0
            && IntStream.range(0, rows.length)
                .allMatch(
                    k ->
                        polyhedron.get(rows[k]).normal().dot(direction).signum()
                            == leaves[k].signum());
    return sound ? Optional.of(direction) : Optional.empty();
  }
}
