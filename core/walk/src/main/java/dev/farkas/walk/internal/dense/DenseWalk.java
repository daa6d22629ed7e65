package dev.farkas.walk.internal.dense;

import static dev.farkas.walk.internal.steer.Slacks.LOOSENING;

import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.NullSpace;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.steer.ActiveSet;
import dev.farkas.walk.internal.steer.ProjectedDescent;
import dev.farkas.walk.internal.steer.Slacks;
import dev.farkas.walk.internal.steer.UnitRows;
import dev.farkas.walk.internal.steer.Walker;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Slide and jump in doubles, from the centre of a view. The sides are loosened at random, so every
 * vertex is simple and implicit equalities are thin slabs. The last coordinate is t: the first
 * descent minimises it subject to Ax + t·1 ≥ b, and the second keeps it at 0.
 */
final class DenseWalk {
  private final Polyhedron polyhedron;
  private final MagnifiedProgram view;
  private final SolveContext context;
  private final int dimension;

  private final UnitRows rows;
  private final NullSpace hull;
  private final double[] point;
  private final BitSet independentEqualities = new BitSet();

  DenseWalk(Polyhedron polyhedron, MagnifiedProgram view, SolveContext context) {
    this.polyhedron = polyhedron;
    this.view = view;
    this.context = context;
    this.dimension = view.coordinates().dimension();
    this.rows = view.coordinates().rows();
    this.hull = new NullSpace(dimension, dimension + 1);
    this.point = new double[dimension + 1];
  }

  /** Walks from the centre, on the rows that held it in the last round if it is feasible. */
  WalkStatus run(Walker walker, BitSet lastHeld) {
    int contradicted = meetEqualities();
    if (contradicted >= 0) {
      return new WalkStatus.Conflict(independentEqualities, contradicted);
    }
    BitSet onRows = view.centre().isFeasible() ? (BitSet) lastHeld.clone() : new BitSet();
    onRows.andNot(polyhedron.equalities());
    Slacks slacks =
        Slacks.lifted(
            polyhedron,
            rows,
            point,
            view::slack,
            onRows,
            () -> LOOSENING * (1 + walker.random().nextDouble()));
    int floor = polyhedron.size();
    MoveReporter reporter = new MoveReporter(polyhedron, view, point, context);
    if (point[dimension] > 0) {
      NullSpace lifted = new NullSpace(0, dimension + 1);
      lifted.copyFrom(hull);
      lifted.addAxis(dimension);
      double[] height = new double[dimension + 1];
      height[dimension] = 1;
      ProjectedDescent search =
          new ProjectedDescent(walker, slacks, lifted, height, floor, reporter::searching);
      if (search.run() != ProjectedDescent.End.GOAL) {
        return conflict(search);
      }
      point[dimension] = 0;
    }
    ProjectedDescent descent =
        new ProjectedDescent(walker, slacks, hull, view.cost(), floor, reporter::improving);
    descent.startOn(onRows, false);
    return descent.run() == ProjectedDescent.End.RAY
        ? new WalkStatus.Ray()
        : vertex(descent.active(), slacks);
  }

  /** Moves the point onto the equalities, and returns one that the others contradict, or -1. */
  private int meetEqualities() {
    for (int i : polyhedron.equalities().stream().toArray()) {
      context.checkpoint();
      double[] coordinates = hull.coordinates(rows.row(i));
      double length = Dense.normalize(coordinates);
      double excess = view.slack(i) + rows.row(i).dot(point);
      if (length > Slacks.PARALLEL) {
        Dense.addMultiple(point, -excess / length, hull.remove(coordinates));
        independentEqualities.set(i);
      } else if (Math.abs(excess) > LOOSENING * (1 + LOOSENING * Dense.largest(point))) {
        return i;
      }
    }
    return -1;
  }

  private WalkStatus conflict(ProjectedDescent search) {
    if (search.largestMultiplier() < 0
        || !search.active().members().get(search.largestMultiplier())) {
      return new WalkStatus.Lost();
    }
    BitSet others = held(search.active());
    others.clear(search.largestMultiplier());
    return new WalkStatus.Conflict(others, search.largestMultiplier());
  }

  private BitSet held(ActiveSet active) {
    BitSet held = (BitSet) independentEqualities.clone();
    held.or(active.members());
    return held;
  }

  /** Crosses an optimal face to one of its vertices, where the rows alone fix the point. */
  private WalkStatus vertex(ActiveSet active, Slacks slacks) {
    List<WalkStatus.Pin> pins = new ArrayList<>();
    NullSpace face = active.face();
    while (face.dimension() > 0) {
      context.checkpoint();
      double[] direction = face.vector(face.dimension() - 1);
      Slacks.Block block = slacks.aimEitherWay(direction, active.members());
      int before = face.dimension();
      if (block.step() < 1e4 * slacks.neighbourhood()) {
        slacks.advance(block.step());
        active.hold(block.row());
      }
      if (face.dimension() == before) {
        int axis = Dense.indexOfLargest(direction, 0);
        double[] coordinates = face.coordinates(SparseRow.unit(axis));
        if (!(Dense.normalize(coordinates) > 0)) {
          return new WalkStatus.Lost();
        }
        face.remove(coordinates);
        pins.add(new WalkStatus.Pin(axis, point[axis], block.row() < 0));
      }
    }
    return Double.isFinite(Dense.dot(point, point))
        ? new WalkStatus.Vertex(held(active), pins)
        : new WalkStatus.Lost();
  }
}
