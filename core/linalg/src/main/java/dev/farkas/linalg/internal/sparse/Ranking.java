package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices by a score in single precision, without boxing them. Ties keep their order. */
public final class Ranking {
  private Ranking() {}

  /** Returns them from the lowest score to the highest. */
  public static int[] ascending(int[] items, IntToDoubleFunction score) {
    long[] keys = new long[items.length];
    for (int k = 0; k < keys.length; k++) {
      int bits = Float.floatToIntBits((float) score.applyAsDouble(items[k]));
      keys[k] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | k;
    }
    Arrays.sort(keys);
    int[] sorted = new int[items.length];
    for (int k = 0; k < keys.length; k++) {
      sorted[k] = items[(int) keys[k]];
    }
    return sorted;
  }

  /** Returns them from the largest magnitude of a score to the smallest. */
  public static int[] descending(int[] items, IntToDoubleFunction score) {
    return ascending(items, item -> -Math.abs(score.applyAsDouble(item)));
  }
}
