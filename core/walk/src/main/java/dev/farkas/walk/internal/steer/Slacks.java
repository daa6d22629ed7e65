package dev.farkas.walk.internal.steer;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/**
 * A point in doubles and its slack in each row, which is infinite if the row cannot stop it. Slacks
 * are updated and never recomputed, so rounding only shifts the sides a little and the point is
 * always feasible.
 */
public final class Slacks {
  /**
   * The row that stops a direction and the step to it; row -1 and an infinite step if none does.
   */
  public record Block(int row, double step) {}

  /** Below this rate, along a direction of length 1, a row counts as parallel to it. */
  public static final double PARALLEL = 1e-9;

  /** Each side is moved outward by one to two times this. */
  public static final double LOOSENING = 1e-6;

  private static final double NEARLY_TIGHT = 10 * LOOSENING;
  private static final double LEAST_ROOM = 1e-10;

  private final SparseRow[] rows;
  private final int[] inequalities;
  private final double[] slacks;
  private final double[] rates;
  private final double[] point;

  private double[] direction;

  /** Takes over the arrays. */
  public Slacks(SparseRow[] rows, double[] slacks, double[] point) {
    this.rows = rows;
    this.slacks = slacks;
    this.point = point;
    rates = new double[slacks.length];
    direction = point;
    int[] finite = new int[slacks.length];
    int count = 0;
    for (int i = 0; i < slacks.length; i++) {
      if (slacks[i] != Double.POSITIVE_INFINITY) {
        finite[count++] = i;
      }
    }
    inequalities = Arrays.copyOf(finite, count);
  }

  /**
   * Adds the point's last coordinate t to every halfspace, and raises t until all inequalities
   * hold. The last row is t ≥ 0.
   *
   * @param slackAtOrigin gives that of a halfspace before it is loosened
   * @param tight the inequalities that the point is taken to lie on, which are not loosened
   */
  public static Slacks lifted(
      Polyhedron polyhedron,
      UnitRows normals,
      double[] point,
      IntToDoubleFunction slackAtOrigin,
      BitSet tight,
      DoubleSupplier loosening) {
    int t = point.length - 1;
    SparseRow[] rows = new SparseRow[polyhedron.size() + 1];
    double[] slacks = new double[rows.length];
    for (int i = 0; i < polyhedron.size(); i++) {
      rows[i] = normals.row(i).withOne(t);
      if (polyhedron.get(i).equality()) {
        slacks[i] = Double.POSITIVE_INFINITY;
      } else if (!tight.get(i)) {
        slacks[i] = slackAtOrigin.applyAsDouble(i) + rows[i].dot(point) + loosening.getAsDouble();
      }
    }
    rows[polyhedron.size()] = SparseRow.unit(t);
    double height = 0;
    for (double slack : slacks) {
      height = Math.max(height, -2 * slack);
    }
    point[t] = height;
    for (int i = 0; i < slacks.length; i++) {
      slacks[i] += height;
    }
    return new Slacks(rows, slacks, point);
  }

  /** Returns the shared rows. */
  public SparseRow[] rows() {
    return rows;
  }

  /** Returns the live point. */
  public double[] point() {
    return point;
  }

  /** Returns a distance beyond which a move that gains little would only cost precision. */
  public double neighbourhood() {
    return 16 * (1 + Dense.largest(point));
  }

  /**
   * Aims along a direction of length 1 that keeps the held rows, and finds what stops it. Harris's
   * ratio test gains the sparse walk nothing on Netlib.
   */
  public Block aim(double[] heading, BitSet held) {
    direction = heading;
    int blocker = -1;
    double reach = Double.POSITIVE_INFINITY;
    for (int i : inequalities) {
      double rate = held.get(i) ? 0 : rows[i].dot(heading);
      rates[i] = rate;
      if (rate < -PARALLEL && slacks[i] < -rate * reach) {
        reach = slacks[i] / -rate;
        blocker = i;
      }
    }
    return new Block(blocker, reach);
  }

  /** Aims along a direction or against it, whichever is stopped sooner, and turns it that way. */
  public Block aimEitherWay(double[] heading, BitSet held) {
    double forward = aim(heading, held).step();
    Dense.scale(heading, -1);
    Block backward = aim(heading, held);
    if (forward >= backward.step()) {
      return backward;
    }
    Dense.scale(heading, -1);
    return aim(heading, held);
  }

  /** Moves along the direction last aimed at. */
  public void advance(double step) {
    Dense.addMultiple(point, step, direction);
    for (int i : inequalities) {
      double slack = slacks[i] + step * rates[i];
      slacks[i] = slack > 0 ? slack : 0;
    }
  }

  /** Tells whether only the loosening keeps some row that is not held from being tight. */
  boolean isDegenerate(BitSet held, int ignored) {
    for (int i : inequalities) {
      if (slacks[i] < NEARLY_TIGHT && !held.get(i) && i != ignored) {
        return true;
      }
    }
    return false;
  }

  /** Loosens the rows that are tight without being held, since they would leave a jump no room. */
  public void makeRoom(BitSet held, SplittableRandom random) {
    for (int i : inequalities) {
      if (slacks[i] < LEAST_ROOM && !held.get(i)) {
        slacks[i] = LEAST_ROOM * (1 + random.nextDouble());
      }
    }
  }
}
