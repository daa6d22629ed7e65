package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sparse lines in one pool. A line that outgrows its room moves to the end of the pool. */
final class SparseLines {
  /** A line is indexed from this length on, if it also fills this share of its places. */
  private static final int LONG = 200;

  private static final int SHARE = 32;
  private static final int[][] NONE = {};

  final int[] start;
  final int[] end;
  private final int[] limit;
  int[] index = new int[64];
  double[] value = new double[64];
  private int used;

  /** By indexed line and place: how far from the line's start the entry is, if there is one. */
  private int[] @Nullable [] offsets = NONE;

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

  /** Lets entries of the lines that are long now be found at once, which follows each load. */
  void indexLongLines(int places) {
    offsets = NONE;
    for (int line = 0; line < start.length; line++) {
      if (length(line) >= Math.max(LONG, places / SHARE)) {
        offsets = offsets.length == 0 ? new int[start.length][] : offsets;
        offsets[line] = new int[places];
        for (int slot = start[line]; slot < end[line]; slot++) {
          note(line, slot);
        }
      }
    }
  }

  boolean isIndexed(int line) {
    return offsetsOf(line) != null;
  }

  private int @Nullable [] offsetsOf(int line) {
    return line < offsets.length ? offsets[line] : null;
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

  /** Becomes a copy of as many lines, none of which is indexed. */
  void copy(SparseLines other) {
    System.arraycopy(other.start, 0, start, 0, start.length);
    System.arraycopy(other.end, 0, end, 0, end.length);
    System.arraycopy(other.limit, 0, limit, 0, limit.length);
    used = other.used;
    ensurePool(used);
    System.arraycopy(other.index, 0, index, 0, used);
    System.arraycopy(other.value, 0, value, 0, used);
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
    note(line, slot);
  }

  private void note(int line, int slot) {
    int[] offset = offsetsOf(line);
    if (offset != null) {
      offset[index[slot]] = slot - start[line];
    }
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

  /**
   * Returns the slot of an entry. An indexed line gives -1 for one that it lacks; others must have
   * it.
   */
  int find(int line, int i) {
    int[] offset = offsetsOf(line);
    if (offset != null) {
      int slot = start[line] + offset[i];
      return slot < end[line] && index[slot] == i ? slot : -1;
    }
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
    note(line, slot);
  }

  private void ensurePool(int size) {
    if (size > index.length) {
      index = Arrays.copyOf(index, size + size / 2);
      value = Arrays.copyOf(value, index.length);
    }
  }
}
