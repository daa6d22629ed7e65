package dev.farkas.linalg.internal;

import java.util.Arrays;
import java.util.List;

/**
 * A factorisation L·D·U, modulo a prime, of a largest nonsingular part of a matrix. Its rows and
 * columns are numbered in the order of the pivots.
 */
final class ModularLu {
  final Prime prime;
  private final int[] pivotRows;
  private final int[] pivotColumns;
  private final int[] inverses;
  private final Entries lower = new Entries();
  private final Entries upper = new Entries();
  private int rank;

  private ModularLu(Prime prime, int largestRank) {
    this.prime = prime;
    pivotRows = new int[largestRank];
    pivotColumns = new int[largestRank];
    inverses = new int[largestRank];
  }

  static ModularLu of(List<IntegerRow> rows, int columns, Prime prime, Runnable checkpoint) {
    ModularLu lu = new ModularLu(prime, Math.min(rows.size(), columns));
    new SparseElimination(rows, columns, lu).run(checkpoint).run(checkpoint);
    int[] steps = new int[lu.rank];
    Arrays.setAll(steps, k -> k);
    lu.lower.rename(positions(lu.pivotRows(), rows.size()), steps);
    lu.upper.rename(steps, positions(lu.pivotColumns(), columns));
    return lu;
  }

  /** Returns where each index below {@code size} stands in the list, or -1. */
  static int[] positions(int[] list, int size) {
    int[] positions = new int[size];
    Arrays.fill(positions, -1);
    for (int k = 0; k < list.length; k++) {
      positions[list[k]] = k;
    }
    return positions;
  }

  /** Records the next pivot by its inverse, and returns its step. */
  int addPivot(int row, int column, int inverse) {
    pivotRows[rank] = row;
    pivotColumns[rank] = column;
    inverses[rank] = inverse;
    return rank++;
  }

  /** Records that a multiple of a step's pivot row was taken from a row. */
  void addLower(int row, int step, int multiple) {
    lower.add(row, step, multiple);
  }

  /** Records an entry of a step's pivot row, other than the pivot. */
  void addUpper(int step, int column, int value) {
    upper.add(step, column, prime.multiply(value, inverses[step]));
  }

  int inverse(int step) {
    return inverses[step];
  }

  int rank() {
    return rank;
  }

  int nonzeros() {
    return lower.size + upper.size + rank;
  }

  int[] pivotRows() {
    return Arrays.copyOf(pivotRows, rank);
  }

  int[] pivotColumns() {
    return Arrays.copyOf(pivotColumns, rank);
  }

  /** Lays the factors out for solves with the matrix or with its transpose. */
  Inverse inverted(boolean transposed) {
    return new Inverse(
        (transposed ? upper : lower).compress(rank, transposed),
        (transposed ? lower : upper).compress(rank, transposed));
  }

  /** Multiplies by the inverse of the square part. */
  final class Inverse {
    private final WordRows forward;
    private final WordRows backward;

    private Inverse(WordRows forward, WordRows backward) {
      this.forward = forward;
      this.backward = backward;
    }

    void applyTo(int[] x) {
      for (int k = 0; k < rank; k++) {
        forward.substitute(k, x, prime);
      }
      for (int k = rank - 1; k >= 0; k--) {
        x[k] = prime.multiply(x[k], inverses[k]);
        backward.substitute(k, x, prime);
      }
    }
  }
}
