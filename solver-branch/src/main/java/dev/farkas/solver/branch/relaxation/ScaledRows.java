package dev.farkas.solver.branch.relaxation;

import dev.farkas.basis.internal.pivot.SimplexSearch;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.Crash;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.DenseInverse;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The tableau of a fixed number of slots, each with a row or {@linkplain LinearRow#FREE free}. A
 * row is scaled by a power of two, so that its largest term is near 1.
 */
final class ScaledRows {
  /** An inverse of so many entries at most is quicker than sparse factors. */
  private static final int MOST_DENSE_ENTRIES = 1 << 16;

  final LinearRow[] rows;
  final double[] rowUnit;

  final Tableau tableau;
  final SimplexSearch search;
  final Iterates iterates;

  /** The bounds of the columns and then of the rows, of which the tableau has working copies. */
  final double[] lower;

  final double[] upper;

  /** By slot, for how many solves in a row its row has been slack. */
  private final int[] age;

  /** The slot of each row that has been added. */
  private final Map<LinearRow, Integer> slotOf = new HashMap<>();

  private final int ownRows;
  private final double[] cost;
  private final double[] unit;
  private final WorkVector inverse;
  private long earlierWork;

  ScaledRows(LinearRow[] rows, int ownRows, double[] unit, IterationBudget budget) {
    this.ownRows = ownRows;
    this.rows = rows;
    this.unit = unit;
    rowUnit = new double[rows.length];
    age = new int[rows.length];
    lower = new double[unit.length + rows.length];
    upper = new double[lower.length];
    cost = new double[lower.length];
    for (int i = 0; i < rows.length; i++) {
      put(i, rows[i]);
    }
    tableau = tableauOf(matrix(), budget::checkpoint);
    Arrays.fill(lower, 0, unit.length, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, 0, unit.length, Double.POSITIVE_INFINITY);
    tableau.setBasis(Crash.logicalBasis(tableau));
    tableau.setBounds(lower, upper);
    search = new SimplexSearch(tableau, budget, lower, upper, cost, true);
    iterates = new Iterates(tableau, () -> tableauOf(tableau.columns, () -> {}));
    inverse = new WorkVector(rows.length);
  }

  private Tableau tableauOf(SparseMatrix columns, Runnable checkpoint) {
    int size = rows.length;
    return (long) size * Math.min(size, unit.length) <= MOST_DENSE_ENTRIES
        ? new Tableau(columns, size, new DenseInverse(columns, size))
        : new Tableau(columns, size, checkpoint);
  }

  /** Returns the rows that have been added. */
  List<LinearRow> added() {
    return Arrays.stream(rows).skip(ownRows).filter(row -> row.terms.size() > 0).toList();
  }

  boolean holds(LinearRow added) {
    return slotOf.containsKey(added);
  }

  /** Returns it if it has so many free slots, or else a larger one. */
  ScaledRows withRoomFor(int count, IterationBudget budget) {
    int needed = ownRows + slotOf.size() + count;
    if (needed <= rows.length) {
      return this;
    }
    int capacity = needed + (needed - ownRows) / 4 + 4;
    return moved(IntStream.range(0, rows.length).toArray(), capacity, budget);
  }

  /** Returns it if it has no free slot, or else a smaller one. */
  ScaledRows withoutFreeSlots(IterationBudget budget) {
    int[] used = IntStream.range(0, rows.length).filter(i -> rows[i].terms.size() > 0).toArray();
    return used.length < rows.length ? moved(used, used.length, budget) : this;
  }

  /** Puts the rows that it lacks into free slots, as slack ones. */
  void add(List<LinearRow> more) {
    int slot = ownRows;
    for (LinearRow row : more) {
      if (holds(row)) {
        continue;
      }
      while (rows[slot].terms.size() > 0) {
        slot++;
      }
      put(slot, row);
      tableau.edgeWeight[unit.length + slot] = 1;
    }
    commit();
  }

  void age() {
    for (int slot = ownRows; slot < rows.length; slot++) {
      age[slot] = isSlack(slot) ? age[slot] + 1 : 0;
    }
  }

  List<LinearRow> dropSlack(int leastAge) {
    List<LinearRow> dropped = new ArrayList<>();
    for (int slot = ownRows; slot < rows.length; slot++) {
      if (rows[slot].terms.size() > 0 && isSlack(slot) && age[slot] >= leastAge) {
        dropped.add(rows[slot]);
        put(slot, LinearRow.FREE);
      }
    }
    if (!dropped.isEmpty()) {
      commit();
    }
    return dropped;
  }

  /** Returns the tableau's basis, which names its tight added rows and not their slots. */
  Basis basis() {
    BasisStatus[] status = tableau.status.clone();
    int count = unit.length + ownRows;
    List<LinearRow> tight = new ArrayList<>();
    for (int slot = ownRows; slot < rows.length; slot++) {
      if (!isSlack(slot)) {
        tight.add(rows[slot]);
        status[count++] = status[unit.length + slot];
      }
    }
    return new Basis(status, count, tight);
  }

  /** Gives the tableau a basis whose tight rows it {@linkplain #holds holds}. */
  void setBasis(Basis basis) {
    BasisStatus[] status = new BasisStatus[tableau.variables];
    int own = unit.length + ownRows;
    for (int j = 0; j < status.length; j++) {
      status[j] = j < own ? basis.status(j) : BasisStatus.BASIC;
    }
    for (LinearRow row : basis.tight) {
      status[unit.length + Objects.requireNonNull(slotOf.get(row))] = basis.status(own++);
    }
    tableau.setBasis(status);
  }

  /** Fills a slot, which the tableau learns of by {@link #commit}. */
  private void put(int slot, LinearRow row) {
    Terms terms = row.terms;
    double largest = terms.size() == 0 ? 1 : Double.MIN_NORMAL;
    for (int k = 0; k < terms.size(); k++) {
      largest = Math.max(largest, Math.abs(terms.values[k]) * unit[terms.columns[k]]);
    }
    if (slot >= ownRows) {
      slotOf.remove(rows[slot]);
      if (terms.size() > 0) {
        slotOf.put(row, slot);
      }
    }
    rows[slot] = row;
    age[slot] = 0;
    rowUnit[slot] = Math.scalb(1.0, Math.getExponent(largest));
    int variable = unit.length + slot;
    lower[variable] = row.lower / rowUnit[slot];
    upper[variable] = row.isEquation() ? lower[variable] : row.upper / rowUnit[slot];
  }

  private void commit() {
    tableau.setColumns(matrix());
    search.readMatrix();
    iterates.clear();
  }

  private SparseMatrix matrix() {
    int[] start = new int[rows.length + 1];
    for (int i = 0; i < rows.length; i++) {
      start[i + 1] = start[i] + rows[i].terms.size();
    }
    int[] index = new int[start[rows.length]];
    double[] value = new double[index.length];
    for (int i = 0; i < rows.length; i++) {
      Terms terms = rows[i].terms;
      System.arraycopy(terms.columns, 0, index, start[i], terms.size());
      for (int k = 0; k < terms.size(); k++) {
        value[start[i] + k] = -terms.values[k] * unit[terms.columns[k]] / rowUnit[i];
      }
    }
    return new SparseMatrix(start, index, value).transpose(unit.length);
  }

  private boolean isSlack(int slot) {
    return tableau.status[unit.length + slot] == BasisStatus.BASIC;
  }

  /**
   * Returns a tableau of so many slots, with the rows of some of these in its first ones. Their
   * basis and pricing weights are kept, so the others must be slack.
   */
  private ScaledRows moved(int[] slots, int capacity, IterationBudget budget) {
    LinearRow[] kept = new LinearRow[capacity];
    Arrays.setAll(kept, i -> i < slots.length ? rows[slots[i]] : LinearRow.FREE);
    ScaledRows other = new ScaledRows(kept, ownRows, unit, budget);
    int columns = unit.length;
    System.arraycopy(lower, 0, other.lower, 0, columns);
    System.arraycopy(upper, 0, other.upper, 0, columns);
    other.tableau.setBounds(other.lower, other.upper);
    BasisStatus[] basis = other.tableau.status.clone();
    for (int j = 0; j < columns + slots.length; j++) {
      int before = j < columns ? j : columns + slots[j - columns];
      basis[j] = tableau.status[before];
      other.tableau.edgeWeight[j] = tableau.edgeWeight[before];
    }
    for (int i = 0; i < slots.length; i++) {
      other.age[i] = age[slots[i]];
    }
    other.earlierWork = work();
    other.tableau.setBasis(basis);
    other.tableau.weighed = tableau.weighed;
    return other;
  }

  long work() {
    return earlierWork + tableau.work();
  }

  void setCost(double[] ofColumns) {
    System.arraycopy(ofColumns, 0, cost, 0, ofColumns.length);
    tableau.setCosts(cost);
  }

  /** Returns the row of B⁻¹ of a basic variable, which the next call overwrites. */
  WorkVector inverseRow(int variable) {
    tableau.factor.solveLeaving(tableau.positionOf(variable), inverse);
    return inverse;
  }

  /** Returns weights on the scaled rows, times a factor, as weights on the rows themselves. */
  Multipliers multipliers(double[] weights, double factor) {
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      count += weights[i] == 0 ? 0 : 1;
    }
    Multipliers result = new Multipliers(count);
    for (int i = 0; i < rows.length; i++) {
      if (weights[i] != 0) {
        result.plus(weights[i] * factor / rowUnit[i], rows[i]);
      }
    }
    return result;
  }
}
