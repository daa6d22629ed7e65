package dev.farkas.basis.internal.pivot;

import dev.farkas.linalg.internal.sparse.SparseMatrix;

/**
 * Gives unbounded columns the bounds that the rows imply, so that the dual method can flip them and
 * needs less of a first phase. Each has a margin, so no feasible basis rests on one. Without them
 * the simplex does a quarter more work on Netlib.
 */
final class ImpliedBounds {
  private static final double MARGIN = 1e-3;

  /** A wider box gains nothing, and its flips would cost accuracy. */
  private static final double WIDEST = 1e6;

  private final SparseMatrix columns;
  private final double[] lower;
  private final double[] upper;

  /** Each row's least and greatest sum, logical included, over the terms that have one. */
  private final double[] least;

  private final double[] most;
  private final int[] termsWithoutLeast;
  private final int[] termsWithoutMost;

  private ImpliedBounds(SparseMatrix columns, double[] lower, double[] upper) {
    this.columns = columns;
    this.lower = lower;
    this.upper = upper;
    int structurals = columns.lines();
    int rows = lower.length - structurals;
    least = new double[rows];
    most = new double[rows];
    termsWithoutLeast = new int[rows];
    termsWithoutMost = new int[rows];
    for (int j = 0; j < structurals; j++) {
      for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
        addTerm(columns.index[e], columns.value[e], j);
      }
    }
    for (int i = 0; i < rows; i++) {
      addTerm(i, 1, structurals + i);
    }
  }

  /** Closes, in place, the open end of each column with one bound, where a row allows it. */
  static void close(SparseMatrix columns, double[] lower, double[] upper) {
    ImpliedBounds implied = new ImpliedBounds(columns, lower, upper);
    for (int j = 0; j < columns.lines(); j++) {
      if (Double.isFinite(lower[j]) != Double.isFinite(upper[j])) {
        implied.close(j, Double.isFinite(lower[j]) ? 1 : -1);
      }
    }
  }

  private void addTerm(int row, double entry, int j) {
    if (entry == 0) {
      return;
    }
    double low = entry * (entry > 0 ? lower[j] : upper[j]);
    double high = entry * (entry > 0 ? upper[j] : lower[j]);
    if (Double.isFinite(low)) {
      least[row] += low;
    } else {
      termsWithoutLeast[row]++;
    }
    if (Double.isFinite(high)) {
      most[row] += high;
    } else {
      termsWithoutMost[row]++;
    }
  }

  /** Finds how far a column can leave its bound before a row can no longer sum to zero. */
  private void close(int j, int sign) {
    double room = Double.POSITIVE_INFINITY;
    for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
      int i = columns.index[e];
      double rate = sign * columns.value[e];
      if (rate > 0 && termsWithoutLeast[i] == 0) {
        room = Math.min(room, -least[i] / rate);
      } else if (rate < 0 && termsWithoutMost[i] == 0) {
        room = Math.min(room, -most[i] / rate);
      }
    }
    if (room < WIDEST) {
      double width = Math.max(0, room) * (1 + MARGIN) + MARGIN;
      if (sign > 0) {
        upper[j] = lower[j] + width;
      } else {
        lower[j] = upper[j] - width;
      }
    }
  }
}
