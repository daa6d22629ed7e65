package dev.farkas.basis.internal.tableau;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * A triangular first basis in which structurals replace the logicals of equalities, since those
 * would have to leave anyway. It takes the columns without a cost, which keep the duals at zero,
 * and those with one entry, which are slacks by another name.
 *
 * @see "Bixby, ORSA Journal on Computing 4(3), 1992"
 */
public final class Crash {
  private static final double PIVOT_SHARE = 0.5;

  private Crash() {}

  public static BasisStatus[] logicalBasis(Tableau tableau) {
    BasisStatus[] basis = new BasisStatus[tableau.variables];
    Arrays.fill(basis, 0, tableau.structurals, BasisStatus.AT_ZERO);
    Arrays.fill(basis, tableau.structurals, tableau.variables, BasisStatus.BASIC);
    return basis;
  }

  public static BasisStatus[] basis(
      Tableau tableau, double[] lower, double[] upper, double[] cost) {
    BasisStatus[] basis = logicalBasis(tableau);
    SparseMatrix columns = tableau.columns;
    int structurals = tableau.structurals;
    // Ranking would take a lambda of a shape that the JVM must generate code for at every start.
    long[] order = new long[structurals];
    int count = 0;
    for (int j = 0; j < structurals; j++) {
      long ends = (Double.isFinite(lower[j]) ? 1L : 0L) + (Double.isFinite(upper[j]) ? 1 : 0);
      if (lower[j] < upper[j] && (cost[j] == 0 || columns.length(j) == 1)) {
        order[count++] = ends << 60 | (long) Math.min(columns.length(j), 1 << 20) << 32 | j;
      }
    }
    Arrays.sort(order, 0, count);
    boolean[] open = new boolean[tableau.rows];
    for (int i = 0; i < open.length; i++) {
      open[i] = lower[structurals + i] == upper[structurals + i];
    }
    for (int k = 0; k < count; k++) {
      int j = (int) order[k];
      int row = pivotRow(columns, j, open);
      if (row >= 0) {
        basis[j] = BasisStatus.BASIC;
        basis[structurals + row] = BasisStatus.AT_LOWER;
        for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
          open[columns.index[e]] = false;
        }
      }
    }
    return basis;
  }

  /** Returns the open row with the column's largest entry, or -1 if that entry is too small. */
  private static int pivotRow(SparseMatrix columns, int j, boolean[] open) {
    int best = -1;
    double pivot = 0;
    double largest = 0;
    for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
      double size = Math.abs(columns.value[e]);
      largest = Math.max(largest, size);
      if (open[columns.index[e]] && size > pivot) {
        pivot = size;
        best = columns.index[e];
      }
    }
    return pivot >= PIVOT_SHARE * largest ? best : -1;
  }
}
