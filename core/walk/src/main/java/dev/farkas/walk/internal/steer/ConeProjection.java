package dev.farkas.walk.internal.steer;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.SparseRow;
import java.util.BitSet;

/**
 * Lawson and Hanson's method in doubles: after a row has stopped the point, it holds and releases
 * tight rows until the face's descent is the projection of -cost on their cone.
 */
final class ConeProjection {
  private static final int MOST_CHANGES = 10_000;

  private final SparseRow[] rows;
  private final ActiveSet active;
  private final Runnable checkpoint;

  /** The nonnegative multipliers of the last projection, by row. */
  private final double[] weights;

  ConeProjection(SparseRow[] rows, ActiveSet active, Runnable checkpoint) {
    this.rows = rows;
    this.active = active;
    this.checkpoint = checkpoint;
    this.weights = new double[rows.length];
  }

  /** Settles the active set, and tells whether that released any row. */
  boolean settle() {
    BitSet released = new BitSet();
    for (int change = 0; change < MOST_CHANGES; change++) {
      checkpoint.run();
      int leaving = moveWeights(active.multipliers());
      if (leaving >= 0) {
        released.set(active.member(leaving));
        active.release(leaving);
        continue;
      }
      int entering = crossed(released);
      if (entering < 0) {
        break;
      }
      released.clear(entering);
      active.hold(entering);
    }
    active.refactorIfDue();
    return !released.isEmpty();
  }

  /** Moves the weights toward the target, and returns the place of the first to reach 0, or -1. */
  private int moveWeights(double[] target) {
    double noise = ProjectedDescent.FLAT * Dense.largest(target);
    double share = 1;
    int leaving = -1;
    for (int k = 0; k < target.length; k++) {
      double weight = weights[active.member(k)];
      if (target[k] < -noise && weight / (weight - target[k]) < share) {
        share = weight / (weight - target[k]);
        leaving = k;
      }
    }
    for (int k = 0; k < target.length; k++) {
      int row = active.member(k);
      weights[row] =
          k == leaving ? 0 : Math.max(0, weights[row] + share * (target[k] - weights[row]));
    }
    return leaving;
  }

  private int crossed(BitSet released) {
    double[] descent = active.descent();
    if (Dense.normalize(descent) <= ProjectedDescent.FLAT) {
      return -1;
    }
    return released.stream()
        .filter(i -> rows[i].dot(descent) < -Slacks.PARALLEL)
        .findFirst()
        .orElse(-1);
  }
}
