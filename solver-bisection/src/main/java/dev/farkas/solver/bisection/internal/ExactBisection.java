package dev.farkas.solver.bisection.internal;

import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.exact.Exit;
import dev.farkas.walk.internal.exact.Hull;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.exact.Projection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bisection with every move exact. The interior point is held as its corner and its height above
 * it, which a slide keeps. Each slide adds a closest row and no set of them is left twice, so the
 * walk ends; its last jump drops to the optimal corner.
 */
final class ExactBisection {
  private final WorkingForm form;
  private final Polyhedron polyhedron;
  private final boolean ranked;
  private final SolveContext context;
  private final Hull hull;
  private Position corner;
  private Ratio height = new Ratio(BigInteger.ONE, BigInteger.ONE);

  ExactBisection(WorkingForm form, Position corner, boolean ranked, SolveContext context) {
    this.form = form;
    this.polyhedron = form.polyhedron();
    this.ranked = ranked;
    this.context = context;
    this.hull = new Hull(polyhedron, context);
    this.corner = corner;
  }

  Outcome run() {
    try {
      report(Move.Kind.START);
      Optional<Outcome> end = Optional.empty();
      while (end.isEmpty()) {
        end = form.isOnFloor(corner) ? Optional.of(form.optimalOnFloor(corner)) : move();
      }
      height = new Ratio(BigInteger.ZERO, BigInteger.ONE);
      report(Move.Kind.JUMP);
      return end.get();
    } catch (StoppedException | OutOfMemoryError e) {
      return StoppedException.of(e).toOutcome(polyhedron.program(), Optional.of(corner.point()));
    }
  }

  private Optional<Outcome> move() {
    Projection bisector = keeping(corner.active().stream());
    if (!bisector.isZero()) {
      BigInteger[] direction = Gcd.primitive((ranked ? mostFrozen(bisector) : bisector).descent());
      corner = corner.moved(direction, corner.longestStep(direction).orElseThrow());
      report(Move.Kind.SLIDE);
      return Optional.empty();
    }
    Exit exit = hull.ask(corner.active(), polyhedron.cost());
    if (exit instanceof Exit.Blocked blocked) {
      return Optional.of(polyhedron.optimal(corner.point(), blocked.multipliers()));
    }
    jump(((Exit.Open) exit).direction());
    return Optional.empty();
  }

  private Projection keeping(IntStream rows) {
    return Projection.of(
        polyhedron.normals(rows), polyhedron.columns(), polyhedron.cost(), context::checkpoint);
  }

  /** Finds, by halving, the most ranks of slack that can be frozen while the cost still falls. */
  private Projection mostFrozen(Projection ofClosest) {
    List<Integer> order =
        IntStream.range(0, polyhedron.size()).boxed().sorted(this::compareDistances).toList();
    List<Integer> rankEnds = new ArrayList<>();
    for (int k = 1; k < order.size(); k++) {
      if (compareDistances(order.get(k - 1), order.get(k)) != 0) {
        rankEnds.add(k);
      }
    }
    Projection best = ofClosest;
    int open = 0;
    int blocked = rankEnds.size();
    while (blocked - open > 1) {
      int middle = (open + blocked) / 2;
      Projection tried = keeping(order.stream().limit(rankEnds.get(middle)).mapToInt(i -> i));
      if (tried.isZero()) {
        blocked = middle;
      } else {
        open = middle;
        best = tried;
      }
    }
    return best;
  }

  private int compareDistances(int first, int second) {
    context.checkpoint();
    Ratio a = form.distance(corner, first);
    Ratio b = form.distance(corner, second);
    return BigMath.multiply(a.numerator(), b.denominator())
        .compareTo(BigMath.multiply(b.numerator(), a.denominator()));
  }

  private void jump(BigInteger[] direction) {
    Position from = corner;
    Ratio room = from.longestStep(direction).orElseThrow();
    Ratio quarter = new Ratio(room.numerator(), room.denominator().shiftLeft(2));
    RationalVector landing =
        hull.land(from, direction, quarter, near -> near.isBelow(from, polyhedron.cost())).point();
    corner = form.cornerAt(landing);
    RationalVector below = corner.point();
    int t = form.vertical();
    height =
        new Ratio(
            BigMath.multiply(landing.numerator(t), below.denominator())
                .subtract(BigMath.multiply(below.numerator(t), landing.denominator())),
            BigMath.multiply(landing.denominator(), below.denominator()));
    report(Move.Kind.JUMP);
  }

  private void report(Move.Kind kind) {
    Moves.count(kind, true, context);
    context.progress("bisecting exactly", polyhedron.roughObjective(corner.point()));
    context.trace(
        () ->
            polyhedron.move(
                kind, Gcd.reduce(corner.ahead(form.up(), height)), true, corner.active()));
  }
}
