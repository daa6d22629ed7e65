package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.LinearRow;
import dev.farkas.solver.branch.domain.Terms;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.Arrays;
import java.util.List;

/**
 * The solution of the relaxation that one round of cuts is to cut off, with what they all look up.
 */
final class Vertex {
  final Domain domain;
  final List<LinearRow> rows;
  final double[] point;
  final double[] unit;

  /** By row: its value at the point, and its length in the units of the columns. */
  final double[] activity;

  final double[] norm;

  /** By continuous column, the rows of the formulation that it is in, with its coefficients. */
  final SparseMatrix rowsOf;

  /**
   * By continuous column: the row with just one integer column that bounds it more tightly at the
   * point than its own bounds do, or -1; and its distance from the nearest of all those.
   */
  final int[] variableBound;

  final double[] room;

  /** Takes a solved relaxation. */
  Vertex(Domain domain, Relaxation relaxation) {
    this.domain = domain;
    int ownRows = relaxation.ownRows;
    rows = relaxation.rows();
    point = relaxation.point.clone();
    unit = relaxation.unit;
    activity = new double[rows.size()];
    norm = new double[rows.size()];
    variableBound = new int[point.length];
    Arrays.fill(variableBound, -1);
    room = new double[point.length];
    Arrays.setAll(room, this::ownRoom);
    Entries entries = new Entries();
    for (int i = 0; i < activity.length; i++) {
      Terms terms = rows.get(i).terms;
      activity[i] = terms.dot(point);
      norm[i] = norm(terms, unit);
      for (int k = 0; k < terms.size() && i < ownRows; k++) {
        if (!domain.integer[terms.columns[k]]) {
          entries.add(terms.columns[k], i, terms.values[k]);
          if (isVariableBound(i)) {
            offerBound(terms.columns[k], i, slack(i) / Math.abs(terms.values[k]));
          }
        }
      }
    }
    rowsOf = SparseMatrix.ofRows(entries, point.length);
  }

  /** Of two bounds that are as near, the variable one brings an integer column into the row. */
  private void offerBound(int column, int row, double distance) {
    if (distance <= room[column] + (variableBound[column] < 0 ? 1e-9 * unit[column] : 0)) {
      room[column] = distance;
      variableBound[column] = row;
    }
  }

  /** Returns the distance of a column from the nearer of its own bounds. */
  double ownRoom(int column) {
    return Math.min(point[column] - domain.lower[column], domain.upper[column] - point[column]);
  }

  boolean isVariableBound(int row) {
    int[] columns = rows.get(row).terms.columns;
    return columns.length == 2 && domain.integer[columns[0]] != domain.integer[columns[1]];
  }

  boolean isNearerToLower(int row) {
    return activity[row] - rows.get(row).lower <= rows.get(row).upper - activity[row];
  }

  boolean isColumnNearerToLower(int column) {
    return point[column] - domain.lower[column] <= domain.upper[column] - point[column];
  }

  /** Returns the distance of a row's value from its nearer side. */
  double slack(int row) {
    return Math.max(
        0, Math.min(activity[row] - rows.get(row).lower, rows.get(row).upper - activity[row]));
  }

  /** Returns the length of some terms in the units of the columns. */
  static double norm(Terms terms, double[] unit) {
    double sum = 0;
    for (int k = 0; k < terms.size(); k++) {
      double size = terms.values[k] * unit[terms.columns[k]];
      sum += size * size;
    }
    return Math.sqrt(sum);
  }
}
