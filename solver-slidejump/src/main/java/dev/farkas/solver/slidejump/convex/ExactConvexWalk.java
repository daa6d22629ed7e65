package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.solver.slidejump.ConvexObjective.Minimum;
import dev.farkas.walk.internal.exact.ExactDescent;
import dev.farkas.walk.internal.exact.Exit;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The convex walk with every move exact. Each move lowers the objective, each slide adds an active
 * row or reaches its face's minimum, and no face is left twice, so the walk ends.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, Algorithm 3"
 */
final class ExactConvexWalk extends ExactDescent {
  private final ConvexObjective objective;
  private final Set<BitSet> facesLeft = new HashSet<>();

  ExactConvexWalk(
      Polyhedron polyhedron, ConvexObjective objective, Position start, SolveContext context) {
    super(polyhedron, start, "walking exactly", context);
    this.objective = objective;
  }

  @Override
  protected Optional<Outcome> move() {
    context.checkpoint();
    List<IntegerRow> tight = polyhedron.normals(position.active().stream());
    Minimum minimum =
        objective.minimumOn(new TightRows(position.point(), tight, context::checkpoint));
    if (minimum instanceof Minimum.Beyond beyond) {
      return follow(Move.Kind.SLIDE, beyond.direction().numerators());
    }
    return slideTo(((Minimum.At) minimum).point()) ? leaveFace() : Optional.empty();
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

  @Override
  protected double roughObjective() {
    return Double.NaN;
  }
}
