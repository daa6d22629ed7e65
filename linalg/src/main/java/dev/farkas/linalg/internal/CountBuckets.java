package dev.farkas.linalg.internal;

import java.util.Arrays;

/** Keeps rows or columns in linked lists by their number of nonzeros. Empty ones are in none. */
final class CountBuckets {
  private final int[] counts;
  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private int members;

  CountBuckets(int items, int largestCount) {
    counts = new int[items];
    next = new int[items];
    previous = new int[items];
    first = new int[largestCount + 1];
    Arrays.fill(first, -1);
  }

  int members() {
    return members;
  }

  /** Returns an item with this count, or -1. */
  int first(int count) {
    return count < first.length ? first[count] : -1;
  }

  /** Returns the next item with the same count, or -1. */
  int next(int item) {
    return next[item];
  }

  void set(int item, int count) {
    if (counts[item] > 0) {
      members--;
      if (previous[item] < 0) {
        first[counts[item]] = next[item];
      } else {
        next[previous[item]] = next[item];
      }
      if (next[item] >= 0) {
        previous[next[item]] = previous[item];
      }
    }
    counts[item] = count;
    if (count > 0) {
      members++;
      previous[item] = -1;
      next[item] = first[count];
      if (next[item] >= 0) {
        previous[next[item]] = item;
      }
      first[count] = item;
    }
  }
}
