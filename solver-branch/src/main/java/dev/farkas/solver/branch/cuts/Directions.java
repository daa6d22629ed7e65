package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.cuts.derivation.Cut;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;

/**
 * The directions of the cuts chosen so far, by column, so that a new cut meets only those that it
 * overlaps.
 */
final class Directions {
  /** Of two cuts whose cosine is above this, only the better is taken. */
  private static final double MOST_PARALLEL = 0.9;

  private final double[] unit;
  private final WorkVector cosines;

  /**
   * Each entry has its cut as the row, and as the column the entry before it in its list, or -1.
   */
  private final Entries entries = new Entries();

  private final int[] lastEntry;
  private int count;

  /** Takes the units of the columns, and the most cuts that will be offered. */
  Directions(double[] unit, int most) {
    this.unit = unit;
    cosines = new WorkVector(most);
    lastEntry = new int[unit.length];
    Arrays.fill(lastEntry, -1);
  }

  /** Takes in the terms of a cut with their length, unless an earlier one is nearly parallel. */
  boolean add(Cut cut, double length) {
    Terms terms = cut.terms;
    double norm = cut.sign * length;
    cosines.clear();
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.columns[k];
      double share = terms.values[k] * unit[j] / norm;
      for (int e = lastEntry[j]; e >= 0; e = entries.column[e]) {
        cosines.add(entries.row[e], share * entries.value[e]);
      }
    }
    for (int k = 0; k < cosines.count; k++) {
      if (cosines.value[cosines.index[k]] > MOST_PARALLEL) {
        return false;
      }
    }
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.columns[k];
      entries.add(count, lastEntry[j], terms.values[k] * unit[j] / norm);
      lastEntry[j] = entries.count - 1;
    }
    count++;
    return true;
  }
}
