package dev.farkas.walk.internal.exact;

import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Slide and jump with every move exact. Each move lowers the cost, each slide adds an active row
 * and no vertex comes twice, so the walk ends.
 */
public final class ExactWalk extends ExactDescent {
  private final JumpRule rule;
  private @Nullable SteepestDescent steepest;

  public ExactWalk(
      Polyhedron polyhedron, Position start, JumpRule rule, String phase, SolveContext context) {
    super(polyhedron, start, phase, context);
    this.rule = rule;
  }

  @Override
  protected Optional<Outcome> move() {
    BitSet active = position.active();
    if (rule == JumpRule.CONIC) {
      return descend(active);
    }
    Projection projection = polyhedron.projectCost(active.stream(), context::checkpoint);
    return projection.isZero()
        ? leave(active)
        : follow(Move.Kind.SLIDE, Gcd.primitive(projection.descent()));
  }

  private Optional<Outcome> leave(BitSet active) {
    if (rule == JumpRule.EDGES) {
      Optional<BigInteger[]> edges =
          ImprovingEdges.sum(polyhedron, active, hull.equalities(), context::checkpoint);
      if (edges.isPresent()) {
        return follow(Move.Kind.JUMP, Gcd.primitive(edges.get()));
      }
    }
    Exit exit = hull.ask(active, polyhedron.cost());
    if (exit instanceof Exit.Blocked blocked) {
      return Optional.of(polyhedron.optimal(position.point(), blocked.multipliers()));
    }
    BigInteger[] direction = ((Exit.Open) exit).direction();
    Position vertex = position;
    Optional<Ratio> room = vertex.longestStep(direction);
    if (room.isEmpty()) {
      return Optional.of(polyhedron.unbounded(vertex.point(), direction));
    }
    Ratio half = new Ratio(room.get().numerator(), room.get().denominator().shiftLeft(1));
    arrive(
        Move.Kind.JUMP,
        hull.land(vertex, direction, half, landing -> landing.isBelow(vertex, polyhedron.cost())));
    return Optional.empty();
  }

  private Optional<Outcome> descend(BitSet active) {
    if (steepest == null) {
      steepest = new SteepestDescent(polyhedron, context::checkpoint);
    }
    BigInteger[] direction = steepest.within(active);
    if (IntegerRows.isZero(direction)) {
      return Optional.of(polyhedron.optimal(position.point(), steepest.multipliers()));
    }
    boolean leaves =
        polyhedron.normals(active.stream()).stream()
            .anyMatch(row -> row.dot(direction).signum() > 0);
    return follow(leaves ? Move.Kind.JUMP : Move.Kind.SLIDE, Gcd.primitive(direction));
  }
}
