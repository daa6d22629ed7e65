package dev.farkas.walk.internal.exact;

import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;

/**
 * Slide and jump with every move exact. Each move lowers the cost, each slide adds an active row
 * and no vertex comes twice, so the walk ends.
 */
public final class ExactWalk {
  private final Polyhedron polyhedron;
  private final JumpRule rule;
  private final SolveContext context;
  private final Hull hull;
  private final String phase;
  private Position position;

  public ExactWalk(
      Polyhedron polyhedron, Position start, JumpRule rule, String phase, SolveContext context) {
    this.polyhedron = polyhedron;
    this.rule = rule;
    this.context = context;
    this.hull = new Hull(polyhedron, context);
    this.phase = phase;
    this.position = start;
  }

  /** Walks from a feasible point to the end. */
  public Outcome run() {
    try {
      arrive(Move.Kind.START, position);
      return rule == JumpRule.CONIC ? descend() : slideAndJump();
    } catch (StoppedException | OutOfMemoryError e) {
      return StoppedException.of(e).toOutcome(polyhedron.program(), Optional.of(position.point()));
    }
  }

  private Outcome slideAndJump() {
    Optional<Outcome> end = Optional.empty();
    while (end.isEmpty()) {
      BitSet active = position.active();
      Projection projection =
          Projection.of(
              polyhedron.normals(active.stream()),
              polyhedron.columns(),
              polyhedron.cost(),
              context::checkpoint);
      end = projection.isZero() ? leave(active) : follow(Move.Kind.SLIDE, projection.descent());
    }
    return end.get();
  }

  private Optional<Outcome> leave(BitSet active) {
    if (rule == JumpRule.EDGES) {
      Optional<BigInteger[]> edges =
          ImprovingEdges.sum(polyhedron, active, hull.equalities(), context::checkpoint);
      if (edges.isPresent()) {
        return follow(Move.Kind.JUMP, edges.get());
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

  private Outcome descend() {
    SteepestDescent steepest = new SteepestDescent(polyhedron, context::checkpoint);
    Optional<Outcome> end = Optional.empty();
    while (end.isEmpty()) {
      BitSet active = position.active();
      BigInteger[] direction = steepest.within(active);
      if (IntegerRows.isZero(direction)) {
        return polyhedron.optimal(position.point(), steepest.multipliers());
      }
      boolean leaves =
          polyhedron.normals(active.stream()).stream()
              .anyMatch(row -> row.dot(direction).signum() > 0);
      end = follow(leaves ? Move.Kind.JUMP : Move.Kind.SLIDE, direction);
    }
    return end.get();
  }

  /** Moves until a row stops the point, or finds that none does. */
  private Optional<Outcome> follow(Move.Kind kind, BigInteger[] heading) {
    BigInteger[] direction = Gcd.primitive(heading);
    Optional<Ratio> step = position.longestStep(direction);
    if (step.isEmpty()) {
      return Optional.of(polyhedron.unbounded(position.point(), direction));
    }
    arrive(kind, position.moved(direction, step.get()));
    return Optional.empty();
  }

  private void arrive(Move.Kind kind, Position next) {
    position = next;
    RationalVector point = next.point();
    Moves.count(kind, true, context);
    context.progress(phase, polyhedron.roughObjective(point));
    context.trace(() -> polyhedron.move(kind, point, true, next.active()));
  }
}
