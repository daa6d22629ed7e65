package dev.farkas.oracle.kaczmarz;

import dev.farkas.api.OracleContext;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.RoundedElimination;
import java.util.Arrays;

/**
 * A matrix in coordinates that suit projections: a basis of its rows becomes the axes, and every
 * row gets length 1. The number of projections grows as the inverse square of the cone's width, and
 * this removes what bad scaling and near-parallel columns take from that width.
 */
final class UnitCone {
  /** The search aims at Gx ≥ 1, but any x this far inside serves. */
  static final double INSIDE = 1.0 / 16;

  /** Favouring a row by more bits than this would magnify rounding errors into directions. */
  private static final int MOST_FAVOUR = 24;

  /** How much a row of average weight gains on a row of none. */
  private static final double MEAN_GAIN = 16;

  final double[][] rows;
  final int dimension;
  private final double[][] matrix;
  private final int[] favour;
  private final RoundedElimination elimination;
  private final double[] lengths;

  /** Takes a matrix that has rows, none of them zero. */
  UnitCone(double[][] matrix, OracleContext context) {
    this(matrix, new int[matrix.length], context);
  }

  private UnitCone(double[][] matrix, int[] favour, OracleContext context) {
    this.matrix = matrix;
    this.favour = favour;
    elimination =
        new RoundedElimination(
            matrix, matrix[0].length, favour, RoundedElimination.NOISE, context::checkpoint);
    dimension = elimination.rank();
    rows = elimination.basis().allCombinations();
    lengths = Arrays.stream(rows).mapToDouble(Dense::normalize).toArray();
  }

  /** Returns the same cone on axes that favour the rows which have carried these weights. */
  UnitCone favouring(double[] weights, OracleContext context) {
    double unit = Arrays.stream(weights).sum() / (MEAN_GAIN * rows.length);
    int[] next = new int[rows.length];
    Arrays.setAll(
        next,
        i ->
            Math.min(
                MOST_FAVOUR, favour[i] + Math.getExponent(1 + weights[i] / lengths[i] / unit)));
    return new UnitCone(matrix, next, context);
  }

  /** Returns the row that is least at x, or -1 if x is inside all of them. */
  int mostViolated(double[] x) {
    int worst = -1;
    double least = INSIDE;
    for (int i = 0; i < rows.length; i++) {
      double value = Dense.dot(rows[i], x);
      // Written so that NaN counts as violated.
      if (!(value >= least)) {
        worst = i;
        least = value;
      }
    }
    return worst;
  }

  /** Takes a direction or multipliers back to the matrix's own coordinates. */
  Suggestion restore(Suggestion found) {
    double[] values = found.values();
    if (found.kind() == Suggestion.Kind.MULTIPLIERS) {
      Arrays.setAll(values, i -> Math.scalb(values[i] / lengths[i], favour[i]));
      return Suggestion.multipliers(values);
    }
    double[] byRow = new double[rows.length];
    int[] pivots = elimination.pivots();
    for (int k = 0; k < pivots.length; k++) {
      byRow[pivots[k]] = Math.scalb(values[k], -favour[pivots[k]]);
    }
    double[] x = elimination.solve(byRow);
    return Arrays.stream(x).allMatch(Double::isFinite)
        ? Suggestion.direction(x)
        : Suggestion.undecided();
  }
}
