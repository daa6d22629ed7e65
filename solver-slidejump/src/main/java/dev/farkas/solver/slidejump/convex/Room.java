package dev.farkas.solver.slidejump.convex;

import dev.farkas.linalg.internal.cone.Dense;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * A point in doubles and its slack in each inequality. The last coordinate, the lift, adds to every
 * slack; one more inequality after the fences, the floor, keeps it from going below zero. Slacks
 * are updated and never recomputed, so rounding only shifts the sides a little.
 */
final class Room {
  /** Below this rate, along a direction of length 1, a row counts as parallel to it. */
  static final double PARALLEL = 1e-9;

  private static final double LEAST_SLACK = 1e-11;

  private final Fences fences;
  private final double[] slacks;
  private final double[] rates;
  private final double[] point;
  private int blocker = -1;

  /** Takes over the slacks at the origin, infinite for equalities, and lifts it until all hold. */
  Room(Fences fences, double[] slacks) {
    this.fences = fences;
    this.slacks = slacks;
    this.rates = new double[slacks.length];
    this.point = new double[fences.columns() + 1];
    double lift = 0;
    for (double slack : slacks) {
      lift = Math.max(lift, -2 * slack);
    }
    point[fences.columns()] = lift;
    for (int i = 0; i < slacks.length; i++) {
      slacks[i] += lift;
    }
  }

  /** Returns the live point. */
  double[] point() {
    return point;
  }

  double lift() {
    return point[fences.columns()];
  }

  /** Returns the index of the floor. */
  int floor() {
    return fences.size();
  }

  /** Returns a distance beyond which a move that gains little would only cost precision. */
  double neighbourhood() {
    return 16 * (1 + Dense.largest(point));
  }

  /** Returns how far a direction of length 1 can go before a row that is not held stops it. */
  double measure(double[] direction, BitSet held) {
    double rise = direction[fences.columns()];
    double step = Double.POSITIVE_INFINITY;
    blocker = -1;
    if (rise < -PARALLEL) {
      step = lift() / -rise;
      blocker = floor();
    }
    for (int i = 0; i < slacks.length; i++) {
      rates[i] = held.get(i) ? 0 : rise + fences.row(i).dot(direction);
      if (slacks[i] < -rates[i] * step && rates[i] < -PARALLEL) {
        step = slacks[i] / -rates[i];
        blocker = i;
      }
    }
    return step;
  }

  /** Returns the row that stops the direction last measured, or -1. */
  int blocker() {
    return blocker;
  }

  /** Moves along the direction last measured. */
  void advance(double[] direction, double step) {
    Dense.addMultiple(point, step, direction);
    for (int i = 0; i < slacks.length; i++) {
      double slack = slacks[i] + step * rates[i];
      slacks[i] = slack > 0 ? slack : 0;
    }
  }

  /** Loosens the rows that are tight without being held, which would leave a jump no room. */
  void widen(BitSet held, SplittableRandom random) {
    for (int i = held.nextClearBit(0); i < slacks.length; i = held.nextClearBit(i + 1)) {
      if (slacks[i] < LEAST_SLACK) {
        slacks[i] = LEAST_SLACK * random.nextDouble(1, 2);
      }
    }
  }
}
