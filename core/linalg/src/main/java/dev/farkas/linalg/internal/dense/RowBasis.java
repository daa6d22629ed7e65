package dev.farkas.linalg.internal.dense;

import java.util.Arrays;

/**
 * Some rows of a scaled matrix that span the others, and each other row as a combination of them.
 * Pivoting keeps the coefficients near 1 or below, so doubles hold them well however
 * ill-conditioned the matrix is.
 */
public final class RowBasis {
  private final int[] pivots;
  private final int[] others;
  private final double[][] tableau;

  /**
   * Takes the lower factor of an elimination.
   *
   * @param order the rows, pivots first
   * @param lower for each place in that order, the multiples of the earlier pivots
   */
  RowBasis(int[] order, int rank, double[][] lower, Runnable checkpoint) {
    pivots = Arrays.copyOf(order, rank);
    others = Arrays.copyOfRange(order, rank, order.length);
    tableau = new double[others.length][];
    for (int i = 0; i < others.length; i++) {
      checkpoint.run();
      double[] row = Arrays.copyOf(lower[rank + i], rank);
      for (int k = rank - 1; k > 0; k--) {
        Dense.addMultiple(row, -row[k], lower[k], 0, k);
      }
      tableau[i] = row;
    }
  }

  /** Returns the spanning rows. The array is shared. */
  public int[] pivots() {
    return pivots;
  }

  /** Returns the remaining rows. The array is shared. */
  public int[] others() {
    return others;
  }

  /**
   * Returns the row at a place of {@link #others()} in terms of the pivots. The array is shared.
   */
  public double[] combination(int place) {
    return tableau[place];
  }

  /** Returns every row, in the matrix's order, in terms of the pivots. */
  public double[][] allCombinations() {
    double[][] rows = new double[pivots.length + others.length][];
    for (int k = 0; k < pivots.length; k++) {
      rows[pivots[k]] = new double[pivots.length];
      rows[pivots[k]][k] = 1;
    }
    for (int i = 0; i < others.length; i++) {
      rows[others[i]] = tableau[i].clone();
    }
    return rows;
  }
}
