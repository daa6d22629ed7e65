package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/**
 * A permuted triangular matrix, stored for one direction of substitution: the line of a pivot holds
 * the later pivots that its value flows into.
 *
 * <p>A solve starts hypersparse, with a bitmap of the pivots reached, which yields them in order
 * with no graph search. It changes to a plain sweep once the work shows that the result is dense.
 */
final class TriangularFactor {
  final SparseLines lines;

  /** The entries and pivots that solves have passed over. */
  long work;

  private final int size;
  private final int room;
  private final double[] inversePivot;

  /** The pivots in the order of substitution. A vacated place holds {@code size}. */
  private final int[] order;

  private final int[] place;
  private final long[] reached;
  private int first;
  private int last;

  /** From this place on, the pivots are 1 and their lines are empty. */
  private int trivial;

  /** Makes one in which up to {@code room} pivots can move to an end of the order. */
  TriangularFactor(int size, int room, double[] inversePivot) {
    this.size = size;
    this.room = room;
    this.inversePivot = inversePivot;
    lines = new SparseLines(size);
    order = new int[size + 2 * room];
    place = new int[size];
    reached = new long[order.length / 64 + 1];
  }

  /**
   * Sets the order once the lines are loaded. Trivial pivots may go last, as nothing needs them.
   */
  void arrange(int[] pivots, boolean reversed, boolean trivialLast) {
    first = room;
    last = room + size;
    int front = first;
    int back = last;
    for (int k = 0; k < size; k++) {
      int i = pivots[reversed ? size - 1 - k : k];
      boolean idle = trivialLast && lines.length(i) == 0 && inversePivot[i] == 1;
      int at = idle ? --back : front++;
      order[at] = i;
      place[i] = at;
    }
    trivial = front;
  }

  /** Becomes a copy of one of the same size and room, except for the pivots. */
  void copy(TriangularFactor other) {
    lines.copy(other.lines);
    first = other.first;
    last = other.last;
    trivial = other.trivial;
    System.arraycopy(other.order, first, order, first, last - first);
    System.arraycopy(other.place, 0, place, 0, size);
  }

  void moveToFront(int i) {
    order[place[i]] = size;
    order[--first] = i;
    place[i] = first;
  }

  void moveToBack(int i) {
    order[place[i]] = size;
    order[last] = i;
    place[i] = last++;
    trivial = last;
  }

  void solve(WorkVector vector) {
    int from = first;
    if (vector.count * 8 < size) {
      from = solveSparse(vector);
    } else {
      vector.count = 0;
    }
    if (from < last) {
      sweep(vector, from);
      gather(vector, Math.max(from, trivial));
    }
  }

  /** Returns the place from which a sweep must go on. */
  private int solveSparse(WorkVector vector) {
    long[] bits = reached;
    double[] x = vector.value;
    int[] found = vector.index;
    int low = last;
    for (int k = 0; k < vector.count; k++) {
      int at = place[found[k]];
      bits[at >> 6] |= 1L << at;
      low = Math.min(low, at);
    }
    int count = 0;
    int budget = size / 2;
    for (int w = low >> 6, top = (last - 1) >> 6; w <= top; w++) {
      for (long word = bits[w]; word != 0; word = bits[w]) {
        int at = (w << 6) + Long.numberOfTrailingZeros(word);
        if (budget < 0) {
          Arrays.fill(bits, w, top + 1, 0);
          vector.count = count;
          work += size;
          return at;
        }
        bits[w] = word & (word - 1);
        int i = order[at];
        double v = x[i];
        if (Math.abs(v) > WorkVector.TINY) {
          v *= inversePivot[i];
          x[i] = v;
          found[count++] = i;
          budget -= 2 + flowAndMark(i, v, x);
        } else {
          x[i] = 0;
        }
      }
    }
    vector.count = count;
    work += 2L * (size / 2 - budget) + size / 128;
    return last;
  }

  private int flowAndMark(int i, double v, double[] x) {
    int[] index = lines.index;
    double[] value = lines.value;
    int start = lines.start[i];
    int end = lines.end[i];
    for (int e = start; e < end; e++) {
      int target = index[e];
      x[target] -= v * value[e];
      int at = place[target];
      reached[at >> 6] |= 1L << at;
    }
    return end - start;
  }

  private void sweep(WorkVector vector, int from) {
    double[] x = vector.value;
    int[] found = vector.index;
    int[] index = lines.index;
    double[] value = lines.value;
    int[] start = lines.start;
    int[] end = lines.end;
    int count = vector.count;
    long passed = (long) last - from;
    for (int at = from; at < trivial; at++) {
      int i = order[at];
      double v = x[i];
      if (Math.abs(v) > WorkVector.TINY) {
        v *= inversePivot[i];
        x[i] = v;
        found[count++] = i;
        passed += 6L + end[i] - start[i];
        for (int e = start[i], stop = end[i]; e < stop; e++) {
          x[index[e]] -= v * value[e];
        }
      } else {
        x[i] = 0;
      }
    }
    vector.count = count;
    work += passed;
  }

  private void gather(WorkVector vector, int from) {
    double[] x = vector.value;
    int[] found = vector.index;
    int count = vector.count;
    for (int at = from; at < last; at++) {
      int i = order[at];
      long bits = Double.doubleToRawLongBits(x[i]);
      int keep = WorkVector.significant(x[i]);
      x[i] = Double.longBitsToDouble(bits & -keep);
      found[count] = i;
      count += keep;
    }
    vector.count = count;
  }
}
