package dev.farkas.api.internal.convexity;

import dev.farkas.api.trusted.convexity.CheckpointCounter;
import java.util.Arrays;
import java.util.PriorityQueue;

/** An order of elimination by least degree. The solvers' faster one is in a module above this. */
final class LeastDegreeOrder {
  private final int[][] neighbours;
  private final CheckpointCounter meter;
  private final boolean[] gone;
  private final int[] degree;
  private final int[] seenBy;
  private final int[] merged;
  private int stamp;

  /** Uses up the nodes' lists of neighbours. */
  LeastDegreeOrder(int[][] neighbours, CheckpointCounter meter) {
    this.neighbours = neighbours;
    this.meter = meter;
    gone = new boolean[neighbours.length];
    degree = new int[neighbours.length];
    seenBy = new int[neighbours.length];
    merged = new int[neighbours.length];
  }

  /** Returns the node at each step. Once the rest is nearly dense, it follows as it stands. */
  int[] order() {
    int size = neighbours.length;
    int[] order = new int[size];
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
      int[] clique = union(v, neighbours[v], new int[0]);
      neighbours[v] = new int[0];
      for (int u : clique) {
        join(u, clique);
        queue.add(key(u));
      }
    }
    for (int v = 0; v < size; v++) {
      if (!gone[v]) {
        order[steps++] = v;
      }
    }
    return order;
  }

  private long key(int v) {
    return (long) degree[v] << Integer.SIZE | v;
  }

  /** A leaf adds no neighbour, so the long list of a hub is not copied for it. */
  private void join(int u, int[] clique) {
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
}
