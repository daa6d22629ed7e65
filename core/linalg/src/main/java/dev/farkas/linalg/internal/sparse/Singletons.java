package dev.farkas.linalg.internal.sparse;

/** Peels the triangular part off a basis, which takes no arithmetic and is usually most of it. */
final class Singletons {
  private final SparseMatrix matrix;
  private final Elimination result;
  private final int size;
  private final Entries entries = new Entries();
  private final SparseLines rows;
  private final SparseLines columns;

  /** By line of the kind that is being peeled, its entries that are still open. */
  private final int[] count;

  private final int[] stack;

  Singletons(SparseMatrix matrix, int size, Elimination result) {
    this.matrix = matrix;
    this.size = size;
    this.result = result;
    rows = new SparseLines(size);
    columns = new SparseLines(size);
    count = new int[size];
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
    peelLines(/* areColumns= */ true);
    peelLines(/* areColumns= */ false);
    keepOpenEntries();
    return entries;
  }

  private void collect(int c, int variable) {
    for (int e = matrix.start[variable]; e < matrix.start[variable + 1]; e++) {
      int i = matrix.index[e];
      (result.rowIsOpen(i) ? entries : result.upper).add(i, c, matrix.value[e]);
    }
  }

  private void peelLines(boolean areColumns) {
    int top = 0;
    for (int k = 0; k < size; k++) {
      count[k] = (areColumns ? columns : rows).length(k);
      if (count[k] == 1) {
        stack[top++] = k;
      }
    }
    for (int next = 0; next < top; next++) {
      if (count[stack[next]] == 1 && isOpen(stack[next], areColumns)) {
        top = peelLine(stack[next], areColumns, top);
      }
    }
  }

  private boolean isOpen(int line, boolean isColumn) {
    return isColumn ? result.columnIsOpen(line) : result.rowIsOpen(line);
  }

  /** Pivots on a line's one open entry. The line that crosses it there goes into a factor. */
  private int peelLine(int line, boolean isColumn, int stacked) {
    SparseLines lines = isColumn ? columns : rows;
    SparseLines crosswise = isColumn ? rows : columns;
    int slot = lines.start[line];
    while (!isOpen(lines.index[slot], !isColumn)) {
      slot++;
    }
    int top = stacked;
    double pivot = lines.value[slot];
    if (Math.abs(pivot) >= result.leastPivot) {
      int crossing = lines.index[slot];
      result.addPivot(isColumn ? crossing : line, isColumn ? line : crossing, pivot);
      for (int e = crosswise.start[crossing]; e < crosswise.end[crossing]; e++) {
        int other = crosswise.index[e];
        if (isOpen(other, isColumn)) {
          if (isColumn) {
            result.upper.add(crossing, other, crosswise.value[e]);
          } else {
            result.lower.add(other, line, crosswise.value[e] / pivot);
          }
          if (--count[other] == 1) {
            stack[top++] = other;
          }
        }
      }
    }
    return top;
  }

  private void keepOpenEntries() {
    int all = entries.count;
    entries.count = 0;
    for (int e = 0; e < all; e++) {
      if (result.rowIsOpen(entries.row[e]) && result.columnIsOpen(entries.column[e])) {
        entries.add(entries.row[e], entries.column[e], entries.value[e]);
      }
    }
  }
}
