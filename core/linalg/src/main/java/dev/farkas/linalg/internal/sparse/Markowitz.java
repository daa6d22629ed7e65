package dev.farkas.linalg.internal.sparse;

import dev.farkas.api.internal.ordering.CountLists;
import java.util.Optional;

/**
 * Sparse elimination in any field, which takes the pivot that promises the least fill among those
 * that pass a threshold.
 *
 * @see "Suhl and Suhl, ORSA Journal on Computing 2(4), 1990"
 */
public final class Markowitz {
  private static final int LINES_SEARCHED = 4;
  private static final double DENSE_SHARE = 0.4;
  private static final int LEAST_DENSE_AREA = 24 * 24;

  private final int height;
  private final int width;
  private final Field field;
  private final Elimination result;
  private final Runnable checkpoint;

  /** The active matrix. Only the columns' values are kept up to date. */
  private final SparseLines columns;

  private final SparseLines rows;
  private final CountLists columnLists;
  private final CountLists rowLists;

  /** The largest size in each column, or -1 until it is needed. */
  private final double[] largest;

  /** The multipliers of the current pivot by row, and zero elsewhere. */
  private final double[] multiplier;

  private final int[] seenIn;
  private int stamp;
  private long active;
  private double threshold;
  private int bestRow;
  private int bestColumn;
  private long bestMerit;

  /**
   * Prepares to fill in a result.
   *
   * @param threshold the least share of its column's largest entry that a pivot must have
   */
  public Markowitz(Field field, double threshold, Elimination result, Runnable checkpoint) {
    this.field = field;
    this.threshold = threshold;
    this.result = result;
    this.checkpoint = checkpoint;
    height = result.pivot.length;
    width = result.rowOfColumn.length;
    columns = new SparseLines(width);
    rows = new SparseLines(height);
    columnLists = new CountLists(width, height);
    rowLists = new CountLists(height, width);
    largest = new double[width];
    multiplier = new double[height];
    seenIn = new int[height];
  }

  /** Trades sparsity for stability from now on. */
  void tighten() {
    threshold = Math.min(0.9, threshold * 1.5);
  }

  /** Eliminates while there are usable pivots, and returns the rest once it has filled in. */
  public Optional<DenseBlock> eliminate(Entries kernel) {
    load(kernel);
    while (active > 0 && findPivotAtAnyTolerance()) {
      long area = (long) rowLists.nonEmpty * columnLists.nonEmpty;
      if (bestMerit > 0 && area >= LEAST_DENSE_AREA && active > DENSE_SHARE * area) {
        return Optional.of(new DenseBlock(result, rows, columns));
      }
      pivot(bestRow, bestColumn);
      if (bestMerit > 1000 || (result.rank & 255) == 0) {
        checkpoint.run();
      }
    }
    return Optional.empty();
  }

  private void load(Entries kernel) {
    columns.load(width, kernel.column, kernel.row, kernel.value, kernel.count, 4);
    rows.load(height, kernel.row, kernel.column, kernel.value, kernel.count, 4);
    columns.indexLongLines(height);
    rows.indexLongLines(width);
    active = kernel.count;
    list();
  }

  private void list() {
    columnLists.clear();
    rowLists.clear();
    for (int c = 0; c < width; c++) {
      if (result.columnIsOpen(c)) {
        columnLists.add(c, columns.length(c));
        largest[c] = -1;
      }
    }
    for (int i = 0; i < height; i++) {
      if (result.rowIsOpen(i)) {
        rowLists.add(i, rows.length(i));
      }
    }
  }

  private boolean findPivotAtAnyTolerance() {
    while (!findPivot()) {
      if (!result.lowerTolerance()) {
        return false;
      }
      list();
    }
    return true;
  }

  private boolean findPivot() {
    bestMerit = Long.MAX_VALUE;
    int searched = 0;
    int longest = Math.max(rowLists.nonEmpty, columnLists.nonEmpty);
    for (int count = 1; count <= longest; count++) {
      long floor = (long) (count - 1) * (count - 1);
      for (int c = columnLists.first(count), next; c >= 0; c = next) {
        next = columnLists.next[c];
        searchColumn(c, count);
        putLastIfNoPivot(columnLists, c, count, height);
        if (bestMerit <= floor || (++searched >= LINES_SEARCHED && bestMerit < Long.MAX_VALUE)) {
          return true;
        }
      }
      floor = (long) count * (count - 1);
      for (int i = rowLists.first(count), next; i >= 0; i = next) {
        next = rowLists.next[i];
        searchRow(i, count);
        putLastIfNoPivot(rowLists, i, count, width);
        if (bestMerit <= floor || (++searched >= LINES_SEARCHED && bestMerit < Long.MAX_VALUE)) {
          return true;
        }
      }
    }
    return bestMerit < Long.MAX_VALUE;
  }

  /** A line in which no entry will do is not searched again until it changes. */
  private void putLastIfNoPivot(CountLists lists, int line, int count, int last) {
    if (bestMerit == Long.MAX_VALUE && count < last) {
      lists.remove(line);
      lists.add(line, last);
    }
  }

  private void searchColumn(int c, int count) {
    double least = leastPivot(c);
    for (int e = columns.start[c]; e < columns.end[c]; e++) {
      long merit = (long) (count - 1) * (rows.length(columns.index[e]) - 1);
      if (merit < bestMerit && Math.abs(columns.value[e]) >= least) {
        bestMerit = merit;
        bestRow = columns.index[e];
        bestColumn = c;
      }
    }
  }

  private void searchRow(int i, int count) {
    for (int e = rows.start[i]; e < rows.end[i]; e++) {
      int c = rows.index[e];
      long merit = (long) (count - 1) * (columns.length(c) - 1);
      if (merit < bestMerit && Math.abs(columns.value[columns.find(c, i)]) >= leastPivot(c)) {
        bestMerit = merit;
        bestRow = i;
        bestColumn = c;
      }
    }
  }

  private double leastPivot(int c) {
    if (threshold > 0 && largest[c] < 0) {
      double most = 0;
      for (int e = columns.start[c]; e < columns.end[c]; e++) {
        double entry = Math.abs(columns.value[e]);
        most = entry > most ? entry : most;
      }
      largest[c] = most;
    }
    return Math.max(threshold * largest[c], result.leastPivot);
  }

  private void pivot(int row, int column) {
    columnLists.remove(column);
    rowLists.remove(row);
    double pivot = columns.remove(column, row);
    rows.remove(row, column);
    result.addPivot(row, column, pivot);
    active -= 1 + columns.length(column) + rows.length(row);
    Entries lower = result.lower;
    int from = lower.count;
    double inverse = columns.length(column) == 0 ? 0 : field.reciprocal(pivot);
    for (int e = columns.start[column]; e < columns.end[column]; e++) {
      int i = columns.index[e];
      rowLists.remove(i);
      rows.remove(i, column);
      multiplier[i] = field.subtractProduct(0, -columns.value[e], inverse);
      if (multiplier[i] == 0) {
        // It underflowed. The row is unchanged, and only changed rows may be off their list.
        rowLists.add(i, rows.length(i));
      } else {
        lower.add(i, row, multiplier[i]);
      }
    }
    for (int e = rows.start[row]; e < rows.end[row]; e++) {
      int c = rows.index[e];
      double factor = columns.remove(c, row);
      result.upper.add(row, c, factor);
      boolean lookUp = columns.isIndexed(c) && 4 * (lower.count - from) < columns.length(c);
      if (lookUp) {
        subtractByLookUp(c, factor, from);
      } else if (from < lower.count) {
        subtract(c, factor);
      }
      fill(c, factor, from);
      result.work += 8 + (lookUp ? lower.count - from : columns.length(c));
      largest[c] = -1;
      columnLists.remove(c);
      columnLists.add(c, columns.length(c));
    }
    for (int e = from; e < lower.count; e++) {
      int i = lower.row[e];
      multiplier[i] = 0;
      rowLists.add(i, rows.length(i));
    }
  }

  /** Subtracts the multipliers from the entries that a column has, and notes their rows. */
  private void subtract(int c, double factor) {
    int mark = ++stamp;
    int[] index = columns.index;
    double[] value = columns.value;
    for (int e = columns.end[c] - 1, start = columns.start[c]; e >= start; e--) {
      int i = index[e];
      seenIn[i] = mark;
      double x = field.subtractProduct(value[e], factor, multiplier[i]);
      value[e] = x;
      if (Math.abs(x) <= WorkVector.TINY) {
        columns.removeSlot(c, e);
        if (multiplier[i] != 0) {
          rows.remove(i, c);
        } else {
          rowLists.remove(i);
          rows.remove(i, c);
          rowLists.add(i, rows.length(i));
        }
        active--;
      }
    }
  }

  /** The same for a long column, which would make a dense row cost a scan at every pivot. */
  private void subtractByLookUp(int c, double factor, int from) {
    Entries lower = result.lower;
    stamp++;
    for (int e = from; e < lower.count; e++) {
      int i = lower.row[e];
      int slot = columns.find(c, i);
      if (slot >= 0) {
        seenIn[i] = stamp;
        columns.value[slot] = field.subtractProduct(columns.value[slot], factor, lower.value[e]);
        if (Math.abs(columns.value[slot]) <= WorkVector.TINY) {
          columns.removeSlot(c, slot);
          rows.remove(i, c);
          active--;
        }
      }
    }
  }

  private void fill(int c, double factor, int from) {
    Entries lower = result.lower;
    for (int e = from; e < lower.count; e++) {
      int i = lower.row[e];
      if (seenIn[i] != stamp) {
        double x = field.subtractProduct(0, factor, lower.value[e]);
        if (Math.abs(x) > WorkVector.TINY) {
          columns.append(c, i, x);
          rows.append(i, c, 0);
          active++;
        }
      }
    }
  }
}
