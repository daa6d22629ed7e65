package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.steer.UnitRows;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The magnification of one round after another. Each is centred on the last exact point, with
 * lengths in units of its worst violation and the gradient in units of its worst multiplier, so
 * that doubles can see what is still wrong. All sizes here are binary logarithms. The exact walk in
 * its place takes 7 times as long on qbore3d.
 *
 * @see "Weber, Sager and Gleixner, Mathematical Programming Computation 11, 2019"
 */
final class ConvexMagnification {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** Multipliers more bits than this above the worst are cut down; their rows stay tight anyway. */
  private static final double HEADROOM = 16;

  /** With no violation to go by, the loosening of the sides still shrinks by this much. */
  private static final int STRIDE = 6;

  /** The most by which the curvature may differ from 1, so that its square still fits a double. */
  private static final int RANGE = 200;

  private final Polyhedron polyhedron;
  private final ScaledHalfspaces scaled;
  private int unit;
  private double ceiling = Double.POSITIVE_INFINITY;
  private double lastWrong = Double.POSITIVE_INFINITY;

  ConvexMagnification(Polyhedron polyhedron, ScaledHalfspaces scaled) {
    this.polyhedron = polyhedron;
    this.scaled = scaled;
  }

  /** Returns the logarithm of the length that is 1 in the model last made. */
  int unit() {
    return unit;
  }

  /** Returns the first model. Its unit is a smallish distance to a row, from start or origin. */
  QuadraticModel from(Position start, RationalVector gradient, Curvature curvature) {
    SparseVector slope = SparseVectors.of(gradient);
    double steepness = scaled.logSize(slope);
    double logCurvature = logCurvature(curvature);
    UnitRows rows = scaled.rows();
    double fromStart = lowerQuartile(i -> rows.logDistance(start, i));
    double fromOrigin =
        lowerQuartile(i -> Doubles.log2(polyhedron.get(i).side()) + rows.logScale(i));
    unit =
        (int)
            DoubleStream.of(fromStart, fromOrigin, steepness - logCurvature)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    int scale = (int) (steepness == NONE ? 0 : steepness);
    return model(scaled.scaled(slope, -scale).toDense(scaled.columns() + 1), scale, curvature);
  }

  /** Returns the model around a minimum that failed its check. */
  QuadraticModel on(FaceMinimum failed, Curvature curvature) {
    Position centre = failed.position();
    double violation = scaled.rows().logViolation(centre);
    int[] support = failed.support(polyhedron).toArray();
    double wrong =
        IntStream.of(support)
            .filter(i -> failed.multipliers().signum(i) < 0)
            .mapToDouble(i -> logMultiplier(failed, i))
            .max()
            .orElse(NONE);
    double logCurvature = logCurvature(curvature);
    if (violation > NONE) {
      unit = (int) violation;
    } else if (wrong > lastWrong - STRIDE) {
      // Loosening the sides moves the multipliers too, and may have hidden this one.
      unit = (int) Math.min(unit - STRIDE, wrong - logCurvature);
    } else {
      unit -= STRIDE;
    }
    if (wrong > NONE) {
      lastWrong = wrong;
      ceiling = Math.max(wrong, unit + logCurvature) + HEADROOM;
    }
    double largest =
        IntStream.of(support).mapToDouble(i -> logMultiplier(failed, i)).max().orElse(0);
    int scale = (int) Math.min(largest, ceiling);
    double[] gradient = new double[scaled.columns() + 1];
    for (int i : support) {
      // Above the ceiling only the order is kept.
      double excess = Math.max(0, logMultiplier(failed, i) - ceiling);
      double size =
          Math.pow(2, logMultiplier(failed, i) - excess - scale) * (1 + Math.log1p(excess));
      scaled.rows().row(i).addTo(gradient, failed.multipliers().signum(i) * size);
    }
    return model(gradient, scale, curvature);
  }

  /** Returns the size of a multiplier, for its row of length 1. */
  private double logMultiplier(FaceMinimum minimum, int row) {
    return Doubles.log2(minimum.multipliers().numerator(row))
        - Doubles.log2(minimum.multipliers().denominator())
        - scaled.rows().logScale(row);
  }

  /** Adds the curvature to a gradient that was divided by 2^scale. */
  private QuadraticModel model(double[] gradient, int scale, Curvature curvature) {
    double logCurvature = logCurvature(curvature);
    int shift =
        logCurvature == NONE
            ? 0
            : (int) (Math.max(-RANGE, Math.min(RANGE, logCurvature + unit - scale)) - logCurvature);
    SparseRow[] matrix = new SparseRow[scaled.columns()];
    Arrays.setAll(matrix, j -> scaled.scaled(curvature.rows().get(j), shift + scaled.exponent(j)));
    return new QuadraticModel(gradient, matrix);
  }

  /** Returns the size of the largest second derivative in the scaled columns. */
  private double logCurvature(Curvature curvature) {
    return IntStream.range(0, scaled.columns())
        .mapToDouble(j -> scaled.logSize(curvature.rows().get(j)) + scaled.exponent(j))
        .max()
        .orElse(NONE);
  }

  private double lowerQuartile(IntToDoubleFunction distance) {
    return UnitRows.lowerQuartile(
        IntStream.range(0, polyhedron.size()).mapToDouble(distance), NONE);
  }
}
