package dev.farkas.solver.bisection.internal;

import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.exact.ExactDescent;
import dev.farkas.walk.internal.exact.Exit;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.exact.Projection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bisection with every move exact. The interior point is held as the position of its corner and its
 * height above it, which a slide keeps. Each slide adds a closest row and no set of them is left
 * twice, so the walk ends; its last jump drops to the optimal corner.
 */
final class ExactBisection extends ExactDescent {
  private final WorkingForm form;
  private final boolean ranked;
  private Ratio height = Ratio.of(BigInteger.ONE);

  ExactBisection(WorkingForm form, Position corner, boolean ranked, SolveContext context) {
    super(form.polyhedron(), corner, "bisecting exactly", context);
    this.form = form;
    this.ranked = ranked;
  }

  @Override
  protected Optional<Outcome> move() {
    if (form.isOnFloor(position)) {
      return dropToCorner(form.optimalOnFloor(position));
    }
    Projection bisector = keeping(position.active().stream());
    if (!bisector.isZero()) {
      BigInteger[] direction = Gcd.primitive((ranked ? mostFrozen(bisector) : bisector).descent());
      arrive(Move.Kind.SLIDE, position.endOf(direction).orElseThrow());
      return Optional.empty();
    }
    Exit exit = hull.ask(position.active(), polyhedron.cost());
    if (exit instanceof Exit.Blocked blocked) {
      return dropToCorner(polyhedron.optimal(position.point(), blocked.multipliers()));
    }
    jump(((Exit.Open) exit).direction());
    return Optional.empty();
  }

  private Optional<Outcome> dropToCorner(Outcome optimal) {
    height = Ratio.ZERO;
    arrive(Move.Kind.JUMP, position);
    return Optional.of(optimal);
  }

  private Projection keeping(IntStream rows) {
    return polyhedron.projectCost(rows, context::checkpoint);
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
    return form.distance(position, first).compare(form.distance(position, second));
  }

  private void jump(BigInteger[] direction) {
    Position from = position;
    Ratio room = from.longestStep(direction).orElseThrow();
    Ratio quarter = new Ratio(room.numerator(), room.denominator().shiftLeft(2));
    RationalVector landing =
        hull.land(from, direction, quarter, near -> near.isBelow(from, polyhedron.cost())).point();
    Position corner = form.cornerAt(landing);
    height = form.height(landing).minus(form.height(corner.point()));
    arrive(Move.Kind.JUMP, corner);
  }

  @Override
  protected RationalVector tracedPoint() {
    return Gcd.reduce(position.ahead(form.up(), height));
  }
}
