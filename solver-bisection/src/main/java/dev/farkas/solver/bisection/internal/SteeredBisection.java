package dev.farkas.solver.bisection.internal;

import dev.farkas.api.Move;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.NullSpace;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.steer.ActiveSet;
import dev.farkas.walk.internal.steer.ProjectedDescent;
import dev.farkas.walk.internal.steer.Slacks;
import dev.farkas.walk.internal.steer.Walker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bisection in doubles, with the point held as its corner and its height. The rows above the floor
 * are loosened at random, so that one row at a time joins the closest.
 */
final class SteeredBisection {

  private static final double ON_FLOOR = 1e-3 * Slacks.LOOSENING;

  private final MagnifiedForm view;
  private final Walker walker;
  private final SolveContext context;
  private final SparseRow[] rows;
  private final int tColumn;
  private final double[] corner;
  private final double[] room;
  private final Slacks slacks;
  private final ActiveSet frozen;
  private final @Nullable RankedRows ranking;
  private final BitSet closest = new BitSet();
  private final Set<BitSet> left = new HashSet<>();
  private double height;

  SteeredBisection(MagnifiedForm view, boolean ranked, Walker walker) {
    this.view = view;
    this.walker = walker;
    this.context = walker.context();
    rows = view.rows();
    tColumn = view.form().tColumn();
    corner = new double[tColumn + 1];
    room = new double[rows.length];
    double lift = 0;
    for (int i = 0; i < rows.length; i++) {
      double loosening =
          view.form().isFloor(i) ? 0 : Slacks.LOOSENING * (1 + walker.random().nextDouble());
      room[i] = view.slack(i) + loosening;
      lift = room[i] < 0 ? Math.max(lift, -room[i] / view.tCoefficient(i)) : lift;
    }
    corner[tColumn] = 1 + lift;
    Arrays.setAll(room, i -> Math.max(0, room[i] + corner[tColumn] * view.tCoefficient(i)));
    slacks = new Slacks(rows, room, corner);
    NullSpace space = new NullSpace(corner.length, corner.length);
    frozen = new ActiveSet(rows, space, alongT(1), ranked, context::checkpoint);
    ranking = ranked ? new RankedRows(view, frozen, context::checkpoint) : null;
  }

  private double[] alongT(double t) {
    double[] direction = new double[corner.length];
    direction[tColumn] = t;
    return direction;
  }

  /** Returns independent rows that meet where the walk ended. */
  BitSet run() {
    boolean moved = Double.isFinite(corner[tColumn]) && land(Move.Kind.START);
    while (moved) {
      context.checkpoint();
      if (ranking != null) {
        ranking.update(room, closest);
      }
      double[] bisector = frozen.descent();
      moved =
          Dense.normalize(bisector) > ProjectedDescent.FLAT
              ? slide(bisector)
              : !isOnFloor() && jump();
    }
    frozen.crossToVertex(slacks);
    return frozen.members();
  }

  /** Returns the corner at which the walk stands. */
  double[] corner() {
    return corner.clone();
  }

  /** Finds the corner below an interior point. */
  private boolean land(Move.Kind kind) {
    frozen.clear();
    closest.clear();
    Slacks.Block block = slacks.aim(alongT(-1), closest);
    height = block.step();
    return arrive(kind, block);
  }

  private boolean slide(double[] bisector) {
    return arrive(Move.Kind.SLIDE, slacks.aim(bisector, frozen.members()));
  }

  private boolean arrive(Move.Kind kind, Slacks.Block block) {
    if (!frozen.advanceTo(block, slacks)) {
      return false;
    }
    closest.set(block.row());
    Moves.count(kind, false, context);
    context.progress("bisecting", view.cost(corner));
    context.trace(
        () -> {
          double[] point = corner();
          point[tColumn] += height;
          return view.form().polyhedron().move(kind, view.exact(point), false, closest);
        });
    return true;
  }

  private boolean isOnFloor() {
    return IntStream.range(0, rows.length)
        .allMatch(i -> !view.form().isFloor(i) || room[i] < ON_FLOOR);
  }

  private boolean jump() {
    // In exact arithmetic no set is left twice, so if one is, rounding has taken over.
    if (!left.add((BitSet) closest.clone())) {
      return false;
    }
    Optional<double[]> found = walker.oracle().exit(corner.length, question());
    if (found.isEmpty()) {
      return false;
    }
    double[] exit = found.get();
    slacks.makeRoom(closest, walker.random());
    slacks.advance(Math.min(slacks.aim(exit, new BitSet()).step() / 4, slacks.neighbourhood()));
    return land(Move.Kind.JUMP);
  }

  /** Returns the closest rows, and the part of the negated cost that lies in their span. */
  private double[][] question() {
    double[][] question = new double[frozen.size() + 1][corner.length];
    for (int place = 0; place < frozen.size(); place++) {
      rows[frozen.member(place)].addTo(question[place], 1);
    }
    question[frozen.size()] = alongT(-1);
    Dense.addMultiple(question[frozen.size()], -1, frozen.descent());
    return question;
  }
}
