package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.Move;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.exact.KernelBasis;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.exact.Projection;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;

/** Rounds a feasible point of a bounded program to a vertex that costs no more, by slides alone. */
final class Purification {
  private final Polyhedron polyhedron;
  private final SolveContext context;

  Purification(Polyhedron polyhedron, SolveContext context) {
    this.polyhedron = polyhedron;
    this.context = context;
  }

  RationalVector vertexBelow(RationalVector point) {
    Position position = new Position(polyhedron, point, context::checkpoint);
    report(Move.Kind.START, position);
    while (true) {
      Projection projection =
          polyhedron.projectCost(position.active().stream(), context::checkpoint);
      if (projection.isZero()) {
        return vertexOfFace(position);
      }
      position = position.endOf(Gcd.primitive(projection.descent())).orElseThrow();
      context.count(Statistics.SLIDES, 1);
      report(Move.Kind.SLIDE, position);
    }
  }

  /**
   * Any point of an optimal face would do, but a vertex has the shortest numbers. On afiro the
   * answer is an eighth as long.
   */
  private RationalVector vertexOfFace(Position start) {
    Position position = start;
    while (true) {
      BitSet active = position.active();
      KernelBasis face =
          KernelBasis.of(
              polyhedron.normals(active.stream()), polyhedron.columns(), context::checkpoint);
      Optional<Position> next = Optional.empty();
      for (int k = 0; k < 2 * face.dimension() && next.isEmpty(); k++) {
        BigInteger[] direction = IntegerRows.zeros(polyhedron.columns());
        for (int j = 0; j < direction.length; j++) {
          direction[j] = k % 2 == 0 ? face.entry(k / 2, j).negate() : face.entry(k / 2, j);
        }
        next = position.endOf(direction);
      }
      if (next.isEmpty()) {
        return face.system().solve(polyhedron.sides(active.stream()));
      }
      position = next.get();
    }
  }

  private void report(Move.Kind kind, Position position) {
    context.progress("rounding", polyhedron.roughObjective(position.point()));
    context.trace(() -> polyhedron.move(kind, position.point(), true, position.active()));
  }
}
