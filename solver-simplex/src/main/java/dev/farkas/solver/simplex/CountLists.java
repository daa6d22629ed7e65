package dev.farkas.solver.simplex;

import java.util.Arrays;

/** Items in doubly linked lists, one for each count. A list ends with -1. */
final class CountLists {
  final int[] first;
  final int[] next;

  /** The item before, or for the first of a list the complement of its count. */
  private final int[] previous;

  CountLists(int size) {
    first = new int[size + 1];
    next = new int[size];
    previous = new int[size];
  }

  void clear() {
    Arrays.fill(first, -1);
  }

  void add(int item, int count) {
    int head = first[count];
    next[item] = head;
    previous[item] = ~count;
    if (head >= 0) {
      previous[head] = item;
    }
    first[count] = item;
  }

  void remove(int item) {
    int before = previous[item];
    int after = next[item];
    if (before < 0) {
      first[~before] = after;
    } else {
      next[before] = after;
    }
    if (after >= 0) {
      previous[after] = before;
    }
  }
}
