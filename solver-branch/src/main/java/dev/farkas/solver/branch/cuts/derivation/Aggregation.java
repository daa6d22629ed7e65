package dev.farkas.solver.branch.cuts.derivation;

import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Terms;

/** A weighted sum of rows. */
public final class Aggregation {
  /** The weights by row, and the terms by column. */
  public final WorkVector weights;

  public final WorkVector terms;

  /** Whether its weights came from a factorisation. */
  public boolean isApproximate;

  /** The entries that it has passed over. */
  public long work;

  private final Vertex vertex;

  public Aggregation(Vertex vertex) {
    this.vertex = vertex;
    weights = new WorkVector(vertex.rows.size());
    terms = new WorkVector(vertex.point.length);
  }

  public void clear() {
    isApproximate = false;
    weights.clear();
    terms.clear();
  }

  public void copy(Aggregation other) {
    isApproximate = other.isApproximate;
    weights.copy(other.weights);
    terms.copy(other.terms);
    work += terms.count;
  }

  public void add(int row, double weight) {
    weights.add(row, weight);
    Terms added = vertex.rows.get(row).terms;
    add(terms, added, weight);
    work += added.size();
  }

  /** Adds a multiple of some terms, and clears those that cancel but for rounding. */
  public static void add(WorkVector sum, Terms added, double weight) {
    for (int k = 0; k < added.size(); k++) {
      int j = added.columns[k];
      double term = weight * added.values[k];
      double old = sum.value[j];
      sum.add(j, Math.abs(old + term) < 1e-11 * Math.abs(term) ? -old : term);
    }
  }

  public static boolean has(WorkVector sum, int column) {
    return Math.abs(sum.value[column]) > 1e-90;
  }

  public boolean has(int column) {
    return has(terms, column);
  }

  /** Adds the multiple of a row that takes out one of its columns. */
  public void eliminate(int column, int row) {
    Terms by = vertex.rows.get(row).terms;
    add(row, -terms.value[column] / by.values[by.placeOf(column)]);
  }

  /** Replaces a column by its variable bound on one side, if it has one that is not in the sum. */
  public void substitute(int column, boolean isLower) {
    int row = vertex.variableBound[End.slot(column, isLower)];
    if (row >= 0 && weights.value[row] == 0) {
      eliminate(column, row);
    }
  }

  /**
   * Becomes another sum, with the columns replaced by their nearest variable bounds. One that is at
   * both of its ends takes that whose distance a divisor of some sign drops. Tells whether the sign
   * made a difference.
   */
  public boolean substitute(Aggregation other, int sign) {
    boolean hasChoice = false;
    copy(other);
    for (int k = 0; k < other.terms.count; k++) {
      int j = other.terms.index[k];
      if ((vertex.variableBound[2 * j] >= 0 || vertex.variableBound[2 * j + 1] >= 0) && has(j)) {
        double below = vertex.room[2 * j];
        double above = vertex.room[2 * j + 1];
        double margin = Vertex.AT_BOUND * vertex.unit[j];
        boolean isTie = Math.abs(below - above) < margin;
        if (!vertex.integer[j] || Math.min(below, above) < margin) {
          hasChoice |= isTie;
          substitute(j, isTie ? sign * terms.value[j] > 0 : below < above);
        }
      }
    }
    return hasChoice;
  }
}
