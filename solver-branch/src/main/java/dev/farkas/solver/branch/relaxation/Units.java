package dev.farkas.solver.branch.relaxation;

import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;
import java.util.List;

/**
 * The units of the columns, as powers of two. An integer column keeps its own, so that a tolerance
 * means as much in it as in the test for integrality; that is why the simplex's scaling is not
 * used.
 */
final class Units {
  private static final int PASSES = 4;

  private Units() {}

  /** Returns, by column, the unit that makes the terms of each row most alike. */
  static double[] of(List<LinearRow> rows, boolean[] integer) {
    double[] exponent = new double[integer.length];
    for (int pass = 0; pass < PASSES; pass++) {
      double[] sum = new double[integer.length];
      int[] count = new int[integer.length];
      for (LinearRow row : rows) {
        Terms terms = row.terms;
        double mean = 0;
        for (int k = 0; k < terms.size(); k++) {
          mean += (Math.getExponent(terms.values[k]) + exponent[terms.columns[k]]) / terms.size();
        }
        for (int k = 0; k < terms.size(); k++) {
          sum[terms.columns[k]] += mean - Math.getExponent(terms.values[k]);
          count[terms.columns[k]]++;
        }
      }
      Arrays.setAll(exponent, j -> integer[j] || count[j] == 0 ? 0 : sum[j] / count[j]);
    }
    return Arrays.stream(exponent).map(power -> Math.scalb(1.0, (int) Math.rint(power))).toArray();
  }
}
