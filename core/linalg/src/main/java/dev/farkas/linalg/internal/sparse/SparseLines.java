package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/** Sparse lines in one pool. A line that outgrows its room moves to the end of the pool. */
final class SparseLines {
  final int[] start;
  final int[] end;
  private final int[] limit;
  int[] index = new int[64];
  double[] value = new double[64];
  private int used;

  SparseLines(int lines) {
    start = new int[lines];
    end = new int[lines];
    limit = new int[lines];
  }

  /** Replaces the first {@code lines} lines by the entries, with spare room after each. */
  void load(int lines, int[] line, int[] place, double[] values, int count, int spare) {
    Arrays.fill(limit, 0, lines, spare);
    for (int e = 0; e < count; e++) {
      limit[line[e]]++;
    }
    layOut(lines);
    for (int e = 0; e < count; e++) {
      int slot = end[line[e]]++;
      index[slot] = place[e];
      value[slot] = values[e];
    }
  }

  private void layOut(int lines) {
    int total = 0;
    for (int k = 0; k < lines; k++) {
      start[k] = total;
      end[k] = total;
      total += limit[k];
      limit[k] = total;
    }
    used = total;
    ensurePool(total);
  }

  int length(int line) {
    return end[line] - start[line];
  }

  void append(int line, int i, double x) {
    if (end[line] == limit[line]) {
      reserve(line, 4);
    }
    int slot = end[line]++;
    index[slot] = i;
    value[slot] = x;
  }

  /** Makes room for more entries. The pool's arrays may change. */
  void reserve(int line, int more) {
    if (end[line] + more <= limit[line]) {
      return;
    }
    int length = length(line);
    int room = length + length / 2 + more;
    ensurePool(used + room);
    System.arraycopy(index, start[line], index, used, length);
    System.arraycopy(value, start[line], value, used, length);
    start[line] = used;
    end[line] = used + length;
    used += room;
    limit[line] = used;
  }

  /** Returns the slot of an entry that the line is known to have. */
  int find(int line, int i) {
    int slot = start[line];
    while (index[slot] != i) {
      slot++;
    }
    return slot;
  }

  /** Removes an entry that the line is known to have, and returns its value. */
  double remove(int line, int i) {
    int slot = find(line, i);
    double x = value[slot];
    removeSlot(line, slot);
    return x;
  }

  void removeSlot(int line, int slot) {
    int last = --end[line];
    index[slot] = index[last];
    value[slot] = value[last];
  }

  private void ensurePool(int size) {
    if (size > index.length) {
      index = Arrays.copyOf(index, size + size / 2);
      value = Arrays.copyOf(value, index.length);
    }
  }
}
