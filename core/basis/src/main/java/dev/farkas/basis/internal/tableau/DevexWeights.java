package dev.farkas.basis.internal.tableau;

import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.Arrays;

/**
 * Estimates of the squared lengths of the edges, counted in the variables that were nonbasic when
 * the reference was last set.
 *
 * @see "Harris, Mathematical Programming 5, 1973"
 */
public final class DevexWeights {
  private final Tableau tableau;
  private final double[] weight;
  private final boolean[] inReference;

  public DevexWeights(Tableau tableau) {
    this.tableau = tableau;
    weight = new double[tableau.variables];
    inReference = new boolean[tableau.variables];
  }

  /** Takes the current basis as the reference. */
  public void reset() {
    Arrays.fill(weight, 1);
    for (int j = 0; j < tableau.variables; j++) {
      inReference[j] = tableau.status[j] != BasisStatus.BASIC;
    }
  }

  /** Returns the squared gain of a nonbasic variable for each unit of its edge. */
  public double merit(int j, double gain) {
    return gain * gain / weight[j];
  }

  /** Makes a variable unattractive for a while. */
  public void postpone(int j) {
    weight[j] *= 1e6;
  }

  /**
   * Updates the weights before an exchange, and tells whether they have drifted so far from the
   * true lengths that they should be reset after it.
   */
  public boolean update(int position, int entering, WorkVector column, PivotRow row) {
    double norm = inReference[entering] ? 1 : 0;
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      if (inReference[tableau.basic[i]]) {
        norm += column.value[i] * column.value[i];
      }
    }
    double alpha = column.value[position];
    double pivotWeight = norm / (alpha * alpha);
    boolean drifted = weight[entering] > 100 * Math.max(1, norm);
    for (int k = 0; k < row.count; k++) {
      int j = row.index[k];
      weight[j] = Math.max(weight[j], pivotWeight * row.value[k] * row.value[k]);
    }
    weight[tableau.basic[position]] = Math.max(1, pivotWeight);
    return drifted;
  }
}
