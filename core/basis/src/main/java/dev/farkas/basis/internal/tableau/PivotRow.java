package dev.farkas.basis.internal.tableau;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.Arrays;

/** A row of the tableau, over the variables that can enter, priced row by row. */
public final class PivotRow {
  /** The row of B⁻¹. */
  public final WorkVector inverseRow;

  /** The entries, packed: value[k] belongs to the variable index[k]. */
  public final int[] index;

  public final double[] value;
  public int count;

  private final Tableau tableau;

  /** The matrix by rows, each with the columns that can enter in front, up to its split. */
  private SparseMatrix rows;

  private int[] split;

  /** Where each entry of the columns lies in the rows, and the reverse. */
  private int[] slotOfEntry;

  private int[] entryOfSlot;
  private final boolean[] inFront;
  private final double[] sum;
  private final byte[] listed;

  public PivotRow(Tableau tableau) {
    this.tableau = tableau;
    inverseRow = new WorkVector(tableau.rows);
    index = new int[tableau.variables + 1];
    value = new double[tableau.variables + 1];
    inFront = new boolean[tableau.structurals];
    sum = new double[tableau.structurals];
    listed = new byte[tableau.structurals];
    readMatrix();
  }

  /** Catches up with a change of the matrix, after which a refresh is due. */
  public void readMatrix() {
    Arrays.fill(inFront, false);
    SparseMatrix columns = tableau.columns;
    rows = columns.transpose(tableau.rows);
    split = rows.start.clone();
    slotOfEntry = new int[columns.nonzeros()];
    entryOfSlot = new int[columns.nonzeros()];
    int[] next = rows.start.clone();
    for (int e = 0; e < slotOfEntry.length; e++) {
      slotOfEntry[e] = next[columns.index[e]]++;
      entryOfSlot[slotOfEntry[e]] = e;
    }
  }

  /** Catches up with any changes of status or bounds. */
  public void refresh() {
    for (int j = 0; j < inFront.length; j++) {
      refresh(j);
    }
  }

  public void refresh(int j) {
    if (j < inFront.length && inFront[j] != tableau.canEnter(j)) {
      crossSplit(j);
    }
  }

  private void crossSplit(int j) {
    boolean front = !inFront[j];
    inFront[j] = front;
    SparseMatrix columns = tableau.columns;
    for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
      int i = columns.index[e];
      int to = front ? split[i]++ : --split[i];
      int from = slotOfEntry[e];
      int other = entryOfSlot[to];
      rows.index[from] = rows.index[to];
      rows.value[from] = rows.value[to];
      entryOfSlot[from] = other;
      slotOfEntry[other] = from;
      rows.index[to] = j;
      rows.value[to] = columns.value[e];
      entryOfSlot[to] = e;
      slotOfEntry[e] = to;
    }
  }

  /** Computes the row of B⁻¹ at a position that may leave next. */
  public void solve(int position) {
    tableau.factor.solveLeaving(position, inverseRow);
  }

  /** Computes the entries from the row of B⁻¹. */
  public void price() {
    double expected = (double) inverseRow.count * rows.nonzeros() / tableau.rows;
    if (expected < 0.6 * sum.length) {
      packListed(addRowsListing());
    } else {
      addRows();
      packAll();
      tableau.charge(sum.length);
    }
    packLogicals();
    // The ratio test and the updates pass over the row again.
    tableau.charge(entriesOfRows() + 6L * count);
  }

  private long entriesOfRows() {
    long entries = 0;
    for (int k = 0; k < inverseRow.count; k++) {
      entries += 8L + split[inverseRow.index[k]] - rows.start[inverseRow.index[k]];
    }
    return entries;
  }

  private int addRowsListing() {
    int found = 0;
    for (int k = 0; k < inverseRow.count; k++) {
      int i = inverseRow.index[k];
      double weight = inverseRow.value[i];
      for (int e = rows.start[i], end = split[i]; e < end; e++) {
        int j = rows.index[e];
        sum[j] += weight * rows.value[e];
        index[found] = j;
        found += 1 - listed[j];
        listed[j] = 1;
      }
    }
    return found;
  }

  private void packListed(int found) {
    int packed = 0;
    for (int k = 0; k < found; k++) {
      int j = index[k];
      double x = sum[j];
      sum[j] = 0;
      listed[j] = 0;
      index[packed] = j;
      value[packed] = x;
      packed += WorkVector.significant(x);
    }
    count = packed;
  }

  private void addRows() {
    int[] column = rows.index;
    double[] entry = rows.value;
    for (int k = 0; k < inverseRow.count; k++) {
      int i = inverseRow.index[k];
      double weight = inverseRow.value[i];
      for (int e = rows.start[i], end = split[i]; e < end; e++) {
        sum[column[e]] += weight * entry[e];
      }
    }
  }

  private void packAll() {
    int packed = 0;
    for (int j = 0; j < sum.length; j++) {
      double x = sum[j];
      sum[j] = 0;
      index[packed] = j;
      value[packed] = x;
      packed += WorkVector.significant(x);
    }
    count = packed;
  }

  private void packLogicals() {
    for (int k = 0; k < inverseRow.count; k++) {
      int i = inverseRow.index[k];
      int j = sum.length + i;
      if (tableau.canEnter(j)) {
        index[count] = j;
        value[count++] = inverseRow.value[i];
      }
    }
  }

  /** Returns the entry of a variable. Cost: a search of the row. */
  public double entry(int j) {
    for (int k = 0; k < count; k++) {
      if (index[k] == j) {
        return value[k];
      }
    }
    return 0;
  }

  /** Sets the entry of a variable to zero. Cost: a search of the row. */
  public void drop(int j) {
    for (int k = 0; k < count; k++) {
      if (index[k] == j) {
        value[k] = 0;
      }
    }
  }

  /** Updates the reduced costs for a pivot on the entry {@code alpha}. */
  public void updateReducedCosts(int leaving, int entering, double alpha) {
    double[] reducedCost = tableau.reducedCost;
    double theta = reducedCost[entering] / alpha;
    if (theta != 0) {
      for (int k = 0; k < count; k++) {
        reducedCost[index[k]] -= theta * value[k];
      }
    }
    reducedCost[entering] = 0;
    reducedCost[leaving] = -theta;
  }

  /** Tells whether a pivot came out differently by row and by column, a sign of lost accuracy. */
  public static boolean disagree(double byRow, double byColumn, double tolerance) {
    return !(Math.abs(byRow - byColumn) < tolerance * Math.abs(byColumn));
  }
}
