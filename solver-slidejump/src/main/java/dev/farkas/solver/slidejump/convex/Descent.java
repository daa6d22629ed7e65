package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Move;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.cone.Dense;
import dev.farkas.solver.slidejump.steer.Adviser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** The convex walk in doubles, from a feasible point down one bowl. */
final class Descent {
  /** What the descents of one round share. */
  record Terrain(
      Fences fences,
      Room room,
      SplittableRandom random,
      Adviser adviser,
      SolveContext context,
      BiConsumer<Move.Kind, BitSet> observer) {}

  private enum Slide {
    /** A row stopped the point, and is held now. */
    BLOCKED,
    /** The point is the least of its face, as far as doubles can tell. */
    ARRIVED,
    /** The point met the floor, or nothing stops it, or the numbers are out of range. */
    OVER
  }

  /** A slope below this share of the gradient counts as level. */
  private static final double LEVEL = 1e-11;

  /** Newton's step is off by rounding and damping, so it is repeated. */
  private static final int MOST_CORRECTIONS = 4;

  private static final double JUMP_SHARE = 0.5;

  private final Terrain terrain;
  private final Room room;
  private final Bowl bowl;
  private final CurvedFace hull;
  private final CurvedFace face;
  private final BitSet held = new BitSet();
  private final Set<BitSet> facesLeft = new HashSet<>();

  Descent(Terrain terrain, Bowl bowl, CurvedFace hull) {
    this.terrain = terrain;
    this.room = terrain.room;
    this.bowl = bowl;
    this.hull = hull;
    this.face = new CurvedFace(hull);
  }

  /** Returns the independent inequalities that hold the point at the end. */
  BitSet run() {
    while (true) {
      Slide slide = slide();
      if (slide == Slide.OVER) {
        return held;
      }
      if (slide == Slide.ARRIVED && !jump()) {
        crossFlats();
        return held;
      }
    }
  }

  private Slide slide() {
    Slide end = Slide.ARRIVED;
    boolean moved = false;
    for (int k = 0; k < MOST_CORRECTIONS && end == Slide.ARRIVED; k++) {
      terrain.context.checkpoint();
      double[] slope = face.coordinates(bowl.gradient());
      double level = LEVEL * Dense.largest(bowl.gradient());
      if (Dense.largest(slope) <= level) {
        break;
      }
      double[] direction = face.newton(slope);
      double[] bent = bowl.bend(direction);
      double fall = -Dense.dot(bowl.gradient(), direction);
      if (!(fall > level)) {
        break;
      }
      double free = room.measure(direction, held);
      double step = Math.min(free, toMinimum(direction, bent));
      if (!Double.isFinite(step) || (room.blocker() < 0 && bowl.isFlat(direction, bent))) {
        return Slide.OVER;
      }
      move(direction, bent, step);
      moved = true;
      if (step == free) {
        end = hold(room.blocker()) ? Slide.BLOCKED : Slide.OVER;
      }
    }
    if (moved) {
      terrain.observer.accept(Move.Kind.SLIDE, held);
    }
    return end;
  }

  private double toMinimum(double[] direction, double[] bent) {
    double curve = Dense.dot(direction, bent);
    return curve > 0 ? -Dense.dot(bowl.gradient(), direction) / curve : Double.POSITIVE_INFINITY;
  }

  private void move(double[] direction, double[] bent, double step) {
    room.advance(direction, step);
    Dense.addMultiple(bowl.gradient(), step, bent);
  }

  private boolean hold(int row) {
    if (row == room.floor()) {
      return false;
    }
    double[] coordinates = coordinates(face, row);
    if (!(Dense.normalize(coordinates) > 0)) {
      return false;
    }
    face.remove(coordinates);
    held.set(row);
    return true;
  }

  private double[] coordinates(CurvedFace within, int row) {
    double[] coordinates = within.coordinates(terrain.fences.row(row));
    Dense.addMultiple(coordinates, 1, within.coordinates(RoughRow.unit(terrain.fences.columns())));
    return coordinates;
  }

  /** Leaves all held rows along the oracle's direction, and tells whether there was one. */
  private boolean jump() {
    // In exact arithmetic no face comes twice, so if one does, rounding has taken over.
    if (held.isEmpty() || !facesLeft.add((BitSet) held.clone())) {
      return false;
    }
    // Without what is left of its slope the gradient depends on the rows, as at a true minimum.
    double[] downhill = face.combine(face.coordinates(bowl.gradient()));
    Dense.addMultiple(downhill, -1, bowl.gradient());
    List<double[]> rows = new ArrayList<>();
    held.stream().forEach(i -> rows.add(coordinates(hull, i)));
    rows.add(hull.coordinates(downhill));
    if (!rows.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return false;
    }
    Suggestion suggestion =
        terrain.adviser.suggest(hull.dimension(), rows.toArray(double[][]::new));
    double[] exit = suggestion.values();
    if (suggestion.kind() != Suggestion.Kind.DIRECTION) {
      return false;
    }
    Dense.scale(exit, 1 / Dense.largest(exit));
    Dense.normalize(exit);
    if (!rows.stream().allMatch(row -> Dense.dot(row, exit) > 0)) {
      return false;
    }
    // The part within the face leaves no row and gains nothing.
    double[] direction = hull.combine(exit);
    Dense.addMultiple(direction, -1, face.combine(face.coordinates(direction)));
    Dense.normalize(direction);
    double[] bent = bowl.bend(direction);
    if (!(Dense.dot(bowl.gradient(), direction) < 0)) {
      return false;
    }
    room.widen(held, terrain.random);
    held.clear();
    face.resetTo(hull);
    double free = Math.min(JUMP_SHARE * room.measure(direction, held), room.neighbourhood());
    move(direction, bent, Math.min(free, toMinimum(direction, bent)));
    terrain.observer.accept(Move.Kind.JUMP, held);
    return true;
  }

  /** Crosses a level set of minima to one of its corners, where the rows fix the minimum. */
  private void crossFlats() {
    while (face.dimension() > 0) {
      terrain.context.checkpoint();
      // Inverse iteration from anywhere ends on the flattest direction.
      double[] direction = face.newton(terrain.random.doubles(face.dimension(), -1, 1).toArray());
      for (int k = 0; k < 2; k++) {
        direction = face.newton(face.coordinates(bowl.damp(direction)));
      }
      double[] bent = bowl.bend(direction);
      if (!bowl.isFlat(direction, bent)) {
        return;
      }
      double forward = room.measure(direction, held);
      Dense.scale(direction, -1);
      double step = room.measure(direction, held);
      if (forward < step) {
        Dense.scale(direction, -1);
        step = room.measure(direction, held);
      }
      if (room.blocker() < 0) {
        face.remove(face.coordinates(direction));
      } else {
        room.advance(direction, step);
        if (!hold(room.blocker())) {
          return;
        }
      }
    }
  }
}
