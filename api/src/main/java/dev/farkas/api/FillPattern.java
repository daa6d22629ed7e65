package dev.farkas.api;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * An order of elimination for a symmetric matrix, by least degree, and the places that it fills.
 * The solvers have a faster ordering, which a check must not share.
 */
final class FillPattern {
  /** The node at each step. */
  final int[] order;

  /** By step, the later steps in its column, ascending. */
  final int[][] below;

  /** By step, the earlier steps in its row, ascending. */
  final int[][] left;

  private final int[][] neighbours;
  private final boolean[] gone;
  private final int[] degree;
  private final int[] seenBy;
  private final int[] merged;
  private int stamp;

  /** Uses up the nodes' lists of neighbours. */
  FillPattern(int[][] neighbours, WorkMeter meter) {
    int size = neighbours.length;
    this.neighbours = neighbours;
    order = new int[size];
    below = new int[size][];
    left = new int[size][];
    gone = new boolean[size];
    degree = new int[size];
    seenBy = new int[size];
    merged = new int[size];
    int sparse = eliminate(meter);
    int[] stepOf = new int[size];
    for (int step = 0; step < size; step++) {
      stepOf[order[step]] = step;
    }
    for (int step = 0; step < size; step++) {
      below[step] = step < sparse ? neighbours[order[step]] : new int[size - step - 1];
      for (int k = 0; k < below[step].length; k++) {
        below[step][k] = step < sparse ? stepOf[below[step][k]] : step + 1 + k;
      }
      Arrays.sort(below[step]);
    }
    transpose();
  }

  /** Returns the number of steps before the rest is so full that it may as well be dense. */
  private int eliminate(WorkMeter meter) {
    int size = order.length;
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int v = 0; v < size; v++) {
      degree[v] = neighbours[v].length;
      queue.add(key(v));
    }
    int steps = 0;
    while (steps < size) {
      long key = queue.remove();
      int v = (int) key;
      if (gone[v] || key != key(v)) {
        continue;
      }
      if (4L * degree[v] > size - steps) {
        break;
      }
      gone[v] = true;
      order[steps++] = v;
      neighbours[v] = union(v, neighbours[v], new int[0]);
      for (int u : neighbours[v]) {
        join(u, neighbours[v], meter);
        queue.add(key(u));
      }
    }
    for (int v = 0, next = steps; v < size; v++) {
      if (!gone[v]) {
        order[next++] = v;
      }
    }
    return steps;
  }

  private long key(int v) {
    return (long) degree[v] << Integer.SIZE | v;
  }

  /** A leaf adds no neighbour, so the long list of a hub is not copied for it. */
  private void join(int u, int[] clique, WorkMeter meter) {
    if (clique.length == 1) {
      degree[u]--;
    } else {
      meter.spend((long) neighbours[u].length + clique.length);
      neighbours[u] = union(u, neighbours[u], clique);
      degree[u] = neighbours[u].length;
    }
  }

  private int[] union(int owner, int[] first, int[] second) {
    seenBy[owner] = ++stamp;
    return Arrays.copyOf(merged, append(second, append(first, 0)));
  }

  private int append(int[] nodes, int known) {
    int count = known;
    for (int v : nodes) {
      if (!gone[v] && seenBy[v] != stamp) {
        seenBy[v] = stamp;
        merged[count++] = v;
      }
    }
    return count;
  }

  private void transpose() {
    int[] count = new int[order.length];
    for (int[] column : below) {
      for (int row : column) {
        count[row]++;
      }
    }
    Arrays.setAll(left, row -> new int[count[row]]);
    for (int step = order.length - 1; step >= 0; step--) {
      for (int row : below[step]) {
        left[row][--count[row]] = step;
      }
    }
  }
}
