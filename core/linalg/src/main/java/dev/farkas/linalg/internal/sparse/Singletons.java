package dev.farkas.linalg.internal.sparse;

/** Peels the triangular part off a basis, which takes no arithmetic and is usually most of it. */
final class Singletons {
  private final SparseMatrix matrix;
  private final Elimination result;
  private final int size;
  private final Entries entries = new Entries();
  private final SparseLines rows;
  private final SparseLines columns;
  private final int[] rowCount;
  private final int[] columnCount;
  private final int[] stack;

  Singletons(SparseMatrix matrix, int size, Elimination result) {
    this.matrix = matrix;
    this.size = size;
    this.result = result;
    rows = new SparseLines(size);
    columns = new SparseLines(size);
    rowCount = new int[size];
    columnCount = new int[size];
    stack = new int[size];
  }

  /** Eliminates logicals and singletons, and returns the entries that remain. */
  Entries peel(int[] basic) {
    int structurals = matrix.lines();
    for (int c = 0; c < size; c++) {
      if (basic[c] >= structurals) {
        result.addPivot(basic[c] - structurals, c, 1);
      }
    }
    entries.count = 0;
    for (int c = 0; c < size; c++) {
      if (basic[c] >= 0 && basic[c] < structurals) {
        collect(c, basic[c]);
      }
    }
    rows.load(size, entries.row, entries.column, entries.value, entries.count, 0);
    columns.load(size, entries.column, entries.row, entries.value, entries.count, 0);
    peelColumns();
    peelRows();
    keepOpenEntries();
    return entries;
  }

  private void collect(int c, int variable) {
    for (int e = matrix.start[variable]; e < matrix.start[variable + 1]; e++) {
      int i = matrix.index[e];
      (result.rowIsOpen(i) ? entries : result.upper).add(i, c, matrix.value[e]);
    }
  }

  private int stackSingletons(SparseLines lines, int[] counts) {
    int top = 0;
    for (int k = 0; k < size; k++) {
      counts[k] = lines.length(k);
      if (counts[k] == 1) {
        stack[top++] = k;
      }
    }
    return top;
  }

  private void peelColumns() {
    int top = stackSingletons(columns, columnCount);
    for (int next = 0; next < top; next++) {
      if (columnCount[stack[next]] == 1) {
        top = peelColumn(stack[next], top);
      }
    }
  }

  private int peelColumn(int c, int stacked) {
    int slot = columns.start[c];
    while (!result.rowIsOpen(columns.index[slot])) {
      slot++;
    }
    int top = stacked;
    if (Math.abs(columns.value[slot]) >= result.leastPivot) {
      int i = columns.index[slot];
      result.addPivot(i, c, columns.value[slot]);
      for (int e = rows.start[i]; e < rows.end[i]; e++) {
        int other = rows.index[e];
        if (other != c) {
          result.upper.add(i, other, rows.value[e]);
          if (--columnCount[other] == 1) {
            stack[top++] = other;
          }
        }
      }
    }
    return top;
  }

  private void peelRows() {
    int top = stackSingletons(rows, rowCount);
    for (int next = 0; next < top; next++) {
      int i = stack[next];
      if (rowCount[i] == 1 && result.rowIsOpen(i)) {
        top = peelRow(i, top);
      }
    }
  }

  private int peelRow(int i, int stacked) {
    int slot = rows.start[i];
    while (!result.columnIsOpen(rows.index[slot])) {
      slot++;
    }
    int top = stacked;
    double pivot = rows.value[slot];
    if (Math.abs(pivot) >= result.leastPivot) {
      int c = rows.index[slot];
      result.addPivot(i, c, pivot);
      for (int e = columns.start[c]; e < columns.end[c]; e++) {
        int other = columns.index[e];
        if (result.rowIsOpen(other)) {
          result.lower.add(other, i, columns.value[e] / pivot);
          if (--rowCount[other] == 1) {
            stack[top++] = other;
          }
        }
      }
    }
    return top;
  }

  private void keepOpenEntries() {
    int count = entries.count;
    entries.count = 0;
    for (int e = 0; e < count; e++) {
      if (result.rowIsOpen(entries.row[e]) && result.columnIsOpen(entries.column[e])) {
        entries.add(entries.row[e], entries.column[e], entries.value[e]);
      }
    }
  }
}
