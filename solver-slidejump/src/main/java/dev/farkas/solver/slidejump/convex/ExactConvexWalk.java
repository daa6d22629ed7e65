package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.solver.slidejump.ConvexObjective.Minimum;
import dev.farkas.walk.internal.exact.Exit;
import dev.farkas.walk.internal.exact.Hull;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The convex walk with every move exact. Each move lowers the objective, each slide adds an active
 * row or reaches its face's minimum, and no face is left twice, so the walk ends.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, Algorithm 3"
 */
final class ExactConvexWalk {
  private final Polyhedron polyhedron;
  private final ConvexObjective objective;
  private final SolveContext context;
  private final Hull hull;
  private final Set<BitSet> facesLeft = new HashSet<>();
  private Position position;

  ExactConvexWalk(
      Polyhedron polyhedron, ConvexObjective objective, Position start, SolveContext context) {
    this.polyhedron = polyhedron;
    this.objective = objective;
    this.context = context;
    this.hull = new Hull(polyhedron, context);
    this.position = start;
  }

  /** Walks from a feasible point to the end. */
  Outcome run() {
    try {
      arrive(Move.Kind.START, position);
      Optional<Outcome> end = Optional.empty();
      while (end.isEmpty()) {
        context.checkpoint();
        Minimum minimum =
            objective.minimumOn(
                new TightRows(
                    position.point(),
                    polyhedron.normals(position.active().stream()),
                    context::checkpoint));
        if (minimum instanceof Minimum.Beyond beyond) {
          end = slideAlong(beyond.direction().numerators());
        } else if (slideTo(((Minimum.At) minimum).point())) {
          end = leaveFace();
        }
      }
      return end.get();
    } catch (StoppedException | OutOfMemoryError e) {
      return StoppedException.of(e).toOutcome(polyhedron.program(), Optional.of(position.point()));
    }
  }

  private Optional<Outcome> slideAlong(BigInteger[] direction) {
    Optional<Ratio> room = position.longestStep(direction);
    if (room.isEmpty()) {
      return Optional.of(polyhedron.unbounded(position.point(), direction));
    }
    arrive(Move.Kind.SLIDE, position.moved(direction, room.get()));
    return Optional.empty();
  }

  /** Slides toward the face's minimum, and tells whether the point is then as good as it. */
  private boolean slideTo(RationalVector minimum) {
    RationalVector way = ExactVectors.minus(minimum, position.point(), context::checkpoint);
    if (ExactVectors.dotSign(objective.gradient(position.point()), way) >= 0) {
      return true;
    }
    BigInteger[] direction = way.numerators();
    Ratio whole = new Ratio(BigInteger.ONE, way.denominator());
    Optional<Ratio> blocked = position.longestStep(direction).filter(room -> room.isLess(whole));
    arrive(
        Move.Kind.SLIDE,
        blocked.isPresent() ? position.moved(direction, blocked.get()) : position.at(minimum));
    return blocked.isEmpty();
  }

  private Optional<Outcome> leaveFace() {
    Position from = position;
    BitSet active = from.active();
    CheckedObjective.require(facesLeft.add(active), "minimumOn is not the least on its face");
    RationalVector gradient = objective.gradient(from.point());
    Exit exit = hull.ask(active, IntegerRow.ofDense(gradient.numerators()));
    if (exit instanceof Exit.Blocked blocked) {
      return Optional.of(
          polyhedron.optimal(from.point(), blocked.multipliers(), gradient.denominator()));
    }
    BigInteger[] direction = Gcd.primitive(((Exit.Open) exit).direction());
    Optional<Ratio> halfRoom = from.longestStep(direction).map(ExactConvexWalk::half);
    Optional<Ratio> descent =
        objective
            .descentStep(from.point(), ExactVectors.whole(direction))
            .map(step -> new Ratio(step.getNumerator().abs(), step.getDenominator().abs()));
    if (halfRoom.isEmpty() && descent.isEmpty()) {
      return Optional.of(polyhedron.unbounded(from.point(), direction));
    }
    Ratio step =
        descent
            .filter(wanted -> halfRoom.isEmpty() || wanted.isLess(halfRoom.get()))
            .or(() -> halfRoom)
            .orElseThrow();
    while (!stillFalls(from.ahead(direction, step))) {
      step = half(step);
    }
    arrive(
        Move.Kind.JUMP, hull.land(from, direction, step, landing -> stillFalls(landing.point())));
    return Optional.empty();
  }

  /** A convex function that still falls at the end of a move has fallen all the way. */
  private boolean stillFalls(RationalVector end) {
    RationalVector move = ExactVectors.minus(end, position.point(), context::checkpoint);
    return ExactVectors.dotSign(objective.gradient(end), move) < 0;
  }

  private static Ratio half(Ratio step) {
    return new Ratio(step.numerator(), step.denominator().shiftLeft(1));
  }

  private void arrive(Move.Kind kind, Position next) {
    position = next;
    Moves.count(kind, true, context);
    context.progress("walking exactly", Double.NaN);
    context.trace(() -> polyhedron.move(kind, next.point(), true, next.active()));
  }
}
