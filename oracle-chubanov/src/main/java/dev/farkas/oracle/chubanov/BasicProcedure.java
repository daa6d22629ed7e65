package dev.farkas.oracle.chubanov;

import dev.farkas.api.OracleContext;
import dev.farkas.linalg.internal.dense.Dense;
import java.util.Arrays;

/**
 * The smooth perceptron as Chubanov's basic procedure. It moves z in the simplex until a projection
 * is positive, or until z - Pz proves that some coordinate is small in every nonnegative vector of
 * the subspace.
 *
 * <p>Cost: O(size^1.5) projections.
 *
 * @see "Peña and Soheili, Mathematical Programming 166, 2017"
 */
final class BasicProcedure {
  /** An entry counts as positive above this share of the largest entry of what was projected. */
  private static final double MARGIN = 1e-10;

  private static final double ROUNDING = 1e-13;
  private static final double USEFUL_BOUND = 0.5;
  private static final double DEEP_BOUND = 1e-7;
  private static final int LEAST_STEPS = 30;

  private final Projector projector;
  private final int size;
  private final OracleContext context;
  private double[] found = new double[0];
  private double below;
  private double above;

  BasicProcedure(Projector projector, int size, OracleContext context) {
    this.projector = projector;
    this.size = size;
    this.context = context;
  }

  /** Tells whether it ended with a positive vector of the subspace, rather than with a cut. */
  boolean run() {
    double[] u = new double[size];
    Arrays.fill(u, 1.0 / size);
    double[] projectedU = projector.project(u);
    double smoothing = 2;
    double[] target = smoothedMinimizer(projectedU, smoothing);
    double[] projectedTarget = projector.project(target);
    double[] z = target.clone();
    double[] projectedZ = projectedTarget.clone();
    long mostSteps = 100 + (long) (20 * Math.pow(size, 1.5));
    for (long step = 0; ; step++) {
      context.checkpoint();
      boolean positive = isPositive(projectedU, u) || isPositive(projectedZ, z);
      if (positive || isCut(z, projectedZ, step) || step >= mostSteps) {
        context.count("chubanov_steps", step + 1);
        return positive;
      }
      double theta = 2.0 / (step + 3);
      updateIterate(u, theta, z, target);
      updateIterate(projectedU, theta, projectedZ, projectedTarget);
      smoothing *= 1 - theta;
      target = smoothedMinimizer(projectedU, smoothing);
      projectedTarget = projector.project(target);
      for (int i = 0; i < size; i++) {
        z[i] += theta * (target[i] - z[i]);
        projectedZ[i] += theta * (projectedTarget[i] - projectedZ[i]);
      }
    }
  }

  /** Returns the positive vector or, after a cut, the vector orthogonal to the subspace. */
  double[] found() {
    return found;
  }

  /**
   * After a cut: coordinate i of a nonnegative vector of the subspace is at most this share of its
   * largest one, since the vector is orthogonal to {@link #found()}.
   *
   * @see "Roos, Optimization Methods and Software 33, 2018"
   */
  double bound(int i) {
    return Math.min(1, (found[i] > 0 ? below : above) / Math.abs(found[i]));
  }

  private static void updateIterate(double[] u, double theta, double[] z, double[] target) {
    for (int i = 0; i < u.length; i++) {
      u[i] = (1 - theta) * (u[i] + theta * z[i]) + theta * theta * target[i];
    }
  }

  private boolean isPositive(double[] projection, double[] source) {
    double floor = MARGIN * Dense.largest(source);
    for (double entry : projection) {
      if (!(entry > floor)) {
        return false;
      }
    }
    found = projection;
    return true;
  }

  private boolean isCut(double[] z, double[] projectedZ, long step) {
    found = z.clone();
    Dense.addMultiple(found, -1, projectedZ);
    below = ROUNDING * Dense.largest(z);
    above = below;
    for (double entry : found) {
      below += Math.max(0, -entry);
      above += Math.max(0, entry);
    }
    double best = bound(Dense.indexOfLargest(found, 0));
    // A new projector costs as much as `width` steps, so a shallow cut is first deepened.
    return best <= (step < LEAST_STEPS + projector.width() ? DEEP_BOUND : USEFUL_BOUND);
  }

  /** Returns the point of the simplex nearest to its centre minus gradient / smoothing. */
  private double[] smoothedMinimizer(double[] gradient, double smoothing) {
    double[] point = new double[size];
    for (int i = 0; i < size; i++) {
      point[i] = -gradient[i] / smoothing;
    }
    // Michelot's iteration: the level rises until the entries above it stay the same.
    double level = Double.NEGATIVE_INFINITY;
    int previous = size + 1;
    while (true) {
      double sum = 0;
      int count = 0;
      for (double entry : point) {
        if (entry > level) {
          sum += entry;
          count++;
        }
      }
      if (count >= previous || count == 0) {
        break;
      }
      previous = count;
      level = (sum - 1) / count;
    }
    for (int i = 0; i < size; i++) {
      point[i] = Math.max(0, point[i] - level);
    }
    return point;
  }
}
