package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Move;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.walk.internal.steer.Slacks;
import dev.farkas.walk.internal.steer.Walker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** The convex walk in doubles, from a feasible point down one model. */
final class NewtonDescent {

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

  private final Walker walker;
  private final Slacks slacks;
  private final BiConsumer<Move.Kind, BitSet> observer;
  private final QuadraticModel model;
  private final ReducedHessian hull;
  private final ReducedHessian face;
  private final BitSet held = new BitSet();
  private final Set<BitSet> facesLeft = new HashSet<>();

  NewtonDescent(
      Walker walker,
      Slacks slacks,
      QuadraticModel model,
      ReducedHessian hull,
      BiConsumer<Move.Kind, BitSet> observer) {
    this.walker = walker;
    this.slacks = slacks;
    this.observer = observer;
    this.model = model;
    this.hull = hull;
    this.face = new ReducedHessian(hull);
  }

  /** Returns the independent inequalities that hold the point at the end. */
  BitSet run() {
    while (true) {
      Slide slide = slide();
      if (slide == Slide.OVER) {
        return held;
      }
      if (slide == Slide.ARRIVED && !jump()) {
        crossToVertex();
        return held;
      }
    }
  }

  private Slide slide() {
    Slide end = Slide.ARRIVED;
    boolean moved = false;
    for (int k = 0; k < MOST_CORRECTIONS && end == Slide.ARRIVED; k++) {
      walker.context().checkpoint();
      double[] slope = face.coordinates(model.gradient());
      double level = LEVEL * Dense.largest(model.gradient());
      if (Dense.largest(slope) <= level) {
        break;
      }
      double[] direction = face.newton(slope);
      double[] product = model.hessianTimes(direction);
      double fall = -Dense.dot(model.gradient(), direction);
      if (!(fall > level)) {
        break;
      }
      Slacks.Block block = slacks.aim(direction, held);
      double step = Math.min(block.step(), toMinimum(direction, product));
      if (!Double.isFinite(step) || (block.row() < 0 && model.isFlat(direction, product))) {
        return Slide.OVER;
      }
      move(product, step);
      moved = true;
      if (step == block.step()) {
        end = hold(block.row()) ? Slide.BLOCKED : Slide.OVER;
      }
    }
    if (moved) {
      observer.accept(Move.Kind.SLIDE, held);
    }
    return end;
  }

  private double toMinimum(double[] direction, double[] product) {
    double curve = Dense.dot(direction, product);
    return curve > 0 ? -Dense.dot(model.gradient(), direction) / curve : Double.POSITIVE_INFINITY;
  }

  private void move(double[] product, double step) {
    slacks.advance(step);
    Dense.addMultiple(model.gradient(), step, product);
  }

  private boolean hold(int row) {
    // The last row is the floor of the lift.
    if (row == slacks.rows().length - 1) {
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

  private double[] coordinates(ReducedHessian within, int row) {
    return within.coordinates(slacks.rows()[row]);
  }

  /** Leaves all held rows along the oracle's direction, and tells whether there was one. */
  private boolean jump() {
    // In exact arithmetic no face comes twice, so if one does, rounding has taken over.
    if (held.isEmpty() || !facesLeft.add((BitSet) held.clone())) {
      return false;
    }
    // Without what is left of its slope the gradient depends on the rows, as at a true minimum.
    double[] downhill = face.combine(face.coordinates(model.gradient()));
    Dense.addMultiple(downhill, -1, model.gradient());
    List<double[]> rows = new ArrayList<>();
    held.stream().forEach(i -> rows.add(coordinates(hull, i)));
    rows.add(hull.coordinates(downhill));
    if (!rows.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return false;
    }
    Optional<double[]> exit = walker.oracle().exit(hull.dimension(), rows.toArray(double[][]::new));
    if (exit.isEmpty()) {
      return false;
    }
    // The part within the face leaves no row and gains nothing.
    double[] direction = hull.combine(exit.get());
    Dense.addMultiple(direction, -1, face.combine(face.coordinates(direction)));
    Dense.normalize(direction);
    double[] product = model.hessianTimes(direction);
    if (!(Dense.dot(model.gradient(), direction) < 0)) {
      return false;
    }
    slacks.makeRoom(held, walker.random());
    held.clear();
    face.resetTo(hull);
    double free = Math.min(JUMP_SHARE * slacks.aim(direction, held).step(), slacks.neighbourhood());
    move(product, Math.min(free, toMinimum(direction, product)));
    observer.accept(Move.Kind.JUMP, held);
    return true;
  }

  /**
   * Crosses a level set of minima to one of its corners, where the rows fix the minimum. Without
   * this, qsctap1 takes over ten times as long.
   */
  private void crossToVertex() {
    while (face.dimension() > 0) {
      walker.context().checkpoint();
      // Inverse iteration from anywhere ends on the flattest direction.
      double[] direction = face.newton(walker.random().doubles(face.dimension(), -1, 1).toArray());
      for (int k = 0; k < 2; k++) {
        direction = face.newton(face.coordinates(model.damp(direction)));
      }
      double[] product = model.hessianTimes(direction);
      if (!model.isFlat(direction, product)) {
        return;
      }
      Slacks.Block block = slacks.aimEitherWay(direction, held);
      if (block.row() < 0) {
        face.remove(face.coordinates(direction));
      } else {
        slacks.advance(block.step());
        if (!hold(block.row())) {
          return;
        }
      }
    }
  }
}
