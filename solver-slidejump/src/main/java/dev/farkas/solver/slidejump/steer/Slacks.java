package dev.farkas.solver.slidejump.steer;

import dev.farkas.linalg.internal.cone.Dense;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A point in doubles and its slack in each inequality. Slacks are updated and never recomputed, so
 * rounding only shifts the sides a little and the point is always feasible.
 */
public final class Slacks {
  /**
   * The row that stops a direction and the step to it; row -1 and an infinite step if none does.
   */
  public record Block(int row, double step) {}

  /** Below this rate, along a direction of length 1, a row counts as parallel to it. */
  static final double PARALLEL = 1e-9;

  /** Each side is moved outward by one to two times this. */
  public static final double LOOSENING = 1e-6;

  private static final double NEARLY_TIGHT = 10 * LOOSENING;
  private static final double LEAST_ROOM = 1e-10;

  private final FloatRow[] rows;
  private final int[] inequalities;
  private final double[] slacks;
  private final double[] rates;
  private final double[] point;
  private double[] direction;

  public Slacks(FloatRow[] rows, int[] inequalities, double[] slacks, double[] point) {
    this.rows = rows;
    this.inequalities = inequalities;
    this.slacks = slacks;
    this.rates = new double[slacks.length];
    this.point = point;
    this.direction = point;
  }

  /** Returns the live point. */
  double[] point() {
    return point;
  }

  /** Returns a distance beyond which a move that gains little would only cost precision. */
  public double neighbourhood() {
    return 16 * (1 + Dense.largest(point));
  }

  /** Aims along a direction of length 1 that keeps the held rows, and finds what stops it. */
  public Block aim(double[] heading, BitSet held) {
    direction = heading;
    int blocker = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int i : inequalities) {
      double rate = held.get(i) ? 0 : rows[i].dot(heading);
      rates[i] = rate;
      if (rate < -PARALLEL && slacks[i] < -rate * step) {
        step = slacks[i] / -rate;
        blocker = i;
      }
    }
    return new Block(blocker, step);
  }

  /** Moves along the direction last aimed at. */
  public void advance(double step) {
    Dense.addMultiple(point, step, direction);
    for (int i : inequalities) {
      slacks[i] = Math.max(0, slacks[i] + step * rates[i]);
    }
  }

  /** Tells whether only the loosening keeps some row that is not held from being tight. */
  boolean isDegenerate(BitSet held) {
    // The last row is t ≥ 0, which is no row of the program.
    int floor = rows.length - 1;
    return IntStream.of(inequalities)
        .anyMatch(i -> slacks[i] < NEARLY_TIGHT && !held.get(i) && i != floor);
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
