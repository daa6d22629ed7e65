package dev.farkas.solver.branch.relax;

import dev.farkas.basis.internal.pivot.SimplexSearch;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.Crash;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Multipliers;
import dev.farkas.solver.branch.deduce.Terms;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The tableau of one list of rows, each scaled by a power of two so that its largest term is near
 * 1.
 */
final class ScaledRows {
  final List<LinearRow> rows;
  final double[] rowUnit;
  final Tableau tableau;
  final SimplexSearch search;

  /** The bounds of the columns and then of the rows, of which the tableau has working copies. */
  final double[] lower;

  final double[] upper;
  private final double[] cost;
  private final WorkVector inverse;

  ScaledRows(
      List<LinearRow> rows, int columns, int[] placeOf, double[] unit, IterationBudget budget) {
    this.rows = rows;
    rowUnit = new double[rows.size()];
    lower = new double[columns + rows.size()];
    upper = new double[lower.length];
    cost = new double[lower.length];
    Entries entries = new Entries();
    for (int i = 0; i < rowUnit.length; i++) {
      LinearRow row = rows.get(i);
      Terms terms = row.terms;
      double largest = Double.MIN_NORMAL;
      for (int k = 0; k < terms.size(); k++) {
        largest = Math.max(largest, Math.abs(terms.values[k]) * unit[terms.columns[k]]);
      }
      rowUnit[i] = Math.scalb(1.0, Math.getExponent(largest));
      for (int k = 0; k < terms.size(); k++) {
        int j = terms.columns[k];
        entries.add(placeOf[j], i, -terms.values[k] * unit[j] / rowUnit[i]);
      }
      lower[columns + i] = row.lower / rowUnit[i];
      upper[columns + i] = row.isEquation() ? lower[columns + i] : row.upper / rowUnit[i];
    }
    tableau = new Tableau(SparseMatrix.ofRows(entries, columns), rows.size(), budget::checkpoint);
    Arrays.fill(lower, 0, columns, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, 0, columns, Double.POSITIVE_INFINITY);
    tableau.setBasis(Crash.logicalBasis(tableau));
    tableau.setBounds(lower, upper);
    search = new SimplexSearch(tableau, budget, lower, upper, cost, true);
    inverse = new WorkVector(rows.size());
  }

  /**
   * Takes over the bounds, the basis and the pricing weights of the rows that both have. Tells
   * whether that makes a basis.
   */
  boolean takeBasisOf(ScaledRows old) {
    int columns = tableau.structurals;
    System.arraycopy(old.lower, 0, lower, 0, columns);
    System.arraycopy(old.upper, 0, upper, 0, columns);
    tableau.setBounds(lower, upper);
    Map<LinearRow, Integer> was = new HashMap<>();
    for (int i = 0; i < old.rows.size(); i++) {
      was.put(old.rows.get(i), columns + i);
    }
    BasisStatus[] basis = new BasisStatus[tableau.variables];
    for (int j = 0; j < basis.length; j++) {
      int before = j < columns ? j : was.getOrDefault(rows.get(j - columns), -1);
      basis[j] = before < 0 ? BasisStatus.BASIC : old.tableau.status[before];
      tableau.edgeWeight[j] = before < 0 ? 1 : old.tableau.edgeWeight[before];
    }
    if (Collections.frequency(Arrays.asList(basis), BasisStatus.BASIC) != rows.size()) {
      return false;
    }
    tableau.setBasis(basis);
    tableau.weighed = true;
    return true;
  }

  void setCost(double[] ofColumns) {
    System.arraycopy(ofColumns, 0, cost, 0, ofColumns.length);
    tableau.setCosts(cost);
  }

  /** Returns the row of B⁻¹ of a basic variable, which the next call overwrites. */
  WorkVector inverseRow(int variable) {
    int position = 0;
    while (tableau.basic[position] != variable) {
      position++;
    }
    tableau.factor.solveLeaving(position, inverse);
    return inverse;
  }

  /** Returns weights on the scaled rows, times a factor, as weights on the rows themselves. */
  Multipliers multipliers(double[] weights, double factor) {
    Multipliers result = new Multipliers(rowUnit.length);
    for (int i = 0; i < rowUnit.length; i++) {
      if (weights[i] != 0) {
        result.plus(weights[i] * factor / rowUnit[i], rows.get(i));
      }
    }
    return result;
  }
}
