package dev.farkas.solver.slidejump.steer;

import static dev.farkas.solver.slidejump.steer.Slacks.LOOSENING;

import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.cone.Dense;
import dev.farkas.solver.slidejump.internal.JumpRule;
import dev.farkas.solver.slidejump.internal.Polyhedron;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Slide and jump in doubles, from the centre of a view. The sides are loosened at random, so every
 * vertex is simple and implicit equalities are thin slabs. The last coordinate is t: the first leg
 * minimises it subject to Ax + t·1 ≥ b, and the second keeps it at 0.
 */
final class SteeredWalk {
  private final Polyhedron polyhedron;
  private final View view;
  private final SolveContext context;
  private final int dimension;

  /** The halfspaces, then t ≥ 0. */
  private final FloatRow[] rows;

  private final int floor;
  private final Face hull;
  private final double[] point;
  private final BitSet independentEqualities = new BitSet();

  SteeredWalk(Polyhedron polyhedron, View view, SolveContext context) {
    this.polyhedron = polyhedron;
    this.view = view;
    this.context = context;
    this.dimension = view.frame().dimension();
    this.floor = polyhedron.size();
    this.rows = new FloatRow[floor + 1];
    for (int i = 0; i < floor; i++) {
      FloatRow row = view.frame().row(i);
      rows[i] = polyhedron.get(i).equality() ? row : row.withOne(dimension);
    }
    rows[floor] = FloatRow.unit(dimension);
    this.hull = new Face(dimension, dimension + 1);
    this.point = new double[dimension + 1];
  }

  Guess run(JumpRule rule, SplittableRandom random, Adviser adviser) {
    int contradicted = meetEqualities();
    if (contradicted >= 0) {
      return new Guess.Conflict(independentEqualities, contradicted);
    }
    Slacks slacks = loosenedSlacks(random);
    Leg.Course course = new Leg.Course(rows, slacks, rule, random, adviser, context);
    Narrator narrator = new Narrator(polyhedron, view, point, context);
    if (point[dimension] > 0) {
      Face lifted = new Face(0, dimension + 1);
      lifted.copyFrom(hull);
      lifted.addAxis(dimension);
      double[] height = new double[dimension + 1];
      height[dimension] = 1;
      Leg search = new Leg(course, lifted, height, floor, narrator::searching);
      if (search.run() != Leg.End.GOAL) {
        return conflict(search);
      }
      point[dimension] = 0;
    }
    Leg descent = new Leg(course, hull, view.cost(), -1, narrator::improving);
    return descent.run() == Leg.End.RAY ? new Guess.Ray() : corner(descent.active(), slacks);
  }

  /** Moves the point onto the equalities, and returns one that the others contradict, or -1. */
  private int meetEqualities() {
    for (int i : polyhedron.equalities().stream().toArray()) {
      context.checkpoint();
      double[] coordinates = hull.coordinates(rows[i]);
      double length = Dense.normalize(coordinates);
      double excess = view.slack(i) + rows[i].dot(point);
      if (length > Slacks.PARALLEL) {
        Dense.addMultiple(point, -excess / length, hull.remove(coordinates));
        independentEqualities.set(i);
      } else if (Math.abs(excess) > LOOSENING * (1 + LOOSENING * Dense.largest(point))) {
        return i;
      }
    }
    return -1;
  }

  private Slacks loosenedSlacks(SplittableRandom random) {
    int[] inequalities =
        IntStream.rangeClosed(0, floor)
            .filter(i -> i == floor || !polyhedron.get(i).equality())
            .toArray();
    double[] slacks = new double[floor + 1];
    double violation = 0;
    for (int i : inequalities) {
      if (i != floor) {
        slacks[i] = view.slack(i) + rows[i].dot(point) + LOOSENING * (1 + random.nextDouble());
        violation = Math.max(violation, -slacks[i]);
      }
    }
    point[dimension] = 2 * violation;
    for (int i : inequalities) {
      slacks[i] += point[dimension];
    }
    return new Slacks(rows, inequalities, slacks, point);
  }

  private Guess conflict(Leg search) {
    if (search.heaviest() < 0 || !search.active().members().get(search.heaviest())) {
      return new Guess.Lost();
    }
    BitSet others = held(search.active());
    others.clear(search.heaviest());
    return new Guess.Conflict(others, search.heaviest());
  }

  private BitSet held(ActiveSet active) {
    BitSet held = (BitSet) independentEqualities.clone();
    held.or(active.members());
    return held;
  }

  /** Crosses an optimal face to one of its vertices, where the rows alone fix the point. */
  private Guess corner(ActiveSet active, Slacks slacks) {
    List<Guess.Pin> pins = new ArrayList<>();
    Face face = active.face();
    while (face.dimension() > 0) {
      context.checkpoint();
      double[] direction = face.vector(face.dimension() - 1);
      Slacks.Block forward = slacks.aim(direction, active.members());
      Dense.scale(direction, -1);
      Slacks.Block block = slacks.aim(direction, active.members());
      if (forward.step() < block.step()) {
        Dense.scale(direction, -1);
        block = slacks.aim(direction, active.members());
      }
      int before = face.dimension();
      if (block.step() < 1e4 * slacks.neighbourhood()) {
        slacks.advance(block.step());
        active.hold(block.row());
      }
      if (face.dimension() == before) {
        int axis = Dense.indexOfLargest(direction, 0);
        double[] coordinates = face.coordinates(FloatRow.unit(axis));
        if (!(Dense.normalize(coordinates) > 0)) {
          return new Guess.Lost();
        }
        face.remove(coordinates);
        pins.add(new Guess.Pin(axis, point[axis], block.row() < 0));
      }
    }
    return Double.isFinite(Dense.dot(point, point))
        ? new Guess.Vertex(held(active), pins)
        : new Guess.Lost();
  }
}
