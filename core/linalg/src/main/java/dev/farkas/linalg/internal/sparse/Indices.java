package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Lists of indices, and the way back from an index to its place in one. */
public final class Indices {
  private Indices() {}

  /** Returns the indices below a size that pass a test, in ascending order. */
  public static int[] where(int size, IntPredicate test) {
    int[] found = new int[size];
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (test.test(k)) {
        found[count++] = k;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns where each index below a size stands in the list, or -1. */
  public static int[] positions(int[] list, int size) {
    int[] positions = new int[size];
    Arrays.fill(positions, -1);
    for (int k = 0; k < list.length; k++) {
      positions[list[k]] = k;
    }
    return positions;
  }
}
