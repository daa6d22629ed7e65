package dev.farkas.api.internal.ordering;

import java.util.Arrays;

/** Items in doubly linked lists, one for each count. A list ends with -1. */
public final class CountLists {
  private final int[] first;
  public final int[] next;

  private final int[] previous;

  private final int[] counts;

  /** How many items have a count above 0. */
  public int nonEmpty;

  public CountLists(int size, int largestCount) {
    counts = new int[size];
    first = new int[largestCount + 1];
    next = new int[size];
    previous = new int[size];
  }

  public void clear() {
    Arrays.fill(first, -1);
    nonEmpty = 0;
  }

  /** Returns the first item with a count, or -1. */
  public int first(int count) {
    return count < first.length ? first[count] : -1;
  }

  public void add(int item, int count) {
    counts[item] = count;
    nonEmpty += Integer.signum(count);
    int head = first[count];
    next[item] = head;
    previous[item] = -1;
    if (head >= 0) {
      previous[head] = item;
    }
    first[count] = item;
  }

  public void remove(int item) {
    nonEmpty -= Integer.signum(counts[item]);
    int before = previous[item];
    int after = next[item];
    if (before < 0) {
      first[counts[item]] = after;
    } else {
      next[before] = after;
    }
    if (after >= 0) {
      previous[after] = before;
    }
  }
}
