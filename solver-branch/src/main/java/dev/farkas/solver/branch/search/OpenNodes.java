package dev.farkas.solver.branch.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The order of the search: best bound first, with dives for as long as those look worth it. */
final class OpenNodes {
  /**
   * A dive goes on while its nodes are within this share of the way from the least bound to the
   * cutoff.
   */
  private static final double DIVE_SHARE = 0.5;

  /**
   * A dive may take a step back, whatever the node's bound, for every so many nodes for which the
   * best point has stood.
   */
  private static final int NODES_PER_BACKTRACK = 100;

  private static final int MOST_BACKTRACKS = 200;
  private static final long NODE_BYTES = 4000;

  private final Queue<Node> queue;

  /** The nodes that the current dive has passed, the last on top. */
  private final Deque<Node> passed = new ArrayDeque<>();

  /**
   * Only unbounded columns let a path grow so long. Shorter ones go first, or it might never end.
   */
  private final int longPath;

  /** With more open nodes than fit a quarter of the heap, each subtree is searched to its end. */
  private final long mostOpen;

  /** The steps back that the current dive has taken. */
  private int backtracks;

  private int lastDepth;
  private long taken;
  private long improvedAt;
  private double lastCutoff = Double.POSITIVE_INFINITY;

  /** Takes the number of integer columns, and the bytes of a node that grow with the program. */
  OpenNodes(int integers, int bytes) {
    longPath = 2 * integers + 20;
    mostOpen = Runtime.getRuntime().maxMemory() / 4 / (NODE_BYTES + bytes);
    queue =
        new PriorityQueue<>(
            (a, b) -> {
              int order = Double.compare(a.value, b.value);
              order = order == 0 ? Integer.compare(a.depth / longPath, b.depth / longPath) : order;
              return order == 0 ? Integer.compare(b.depth, a.depth) : order;
            });
  }

  void add(Node node) {
    passed.push(node);
  }

  /** Returns about the least value of an open node, which is infinite if there is none. */
  double least() {
    dropClosed();
    Node first = queue.peek();
    double least = first == null ? Double.POSITIVE_INFINITY : first.value;
    for (Node node : passed) {
      least = node.closed ? least : Math.min(least, node.value);
    }
    return least;
  }

  /** Takes the next node, or null if none is left. */
  @Nullable Node next(double cutoff) {
    taken++;
    if (cutoff != lastCutoff) {
      lastCutoff = cutoff;
      improvedAt = taken;
    }
    dropClosed();
    Node node = passed.peek();
    backtracks += node != null && node.depth <= lastDepth ? 1 : 0;
    if (node != null && (queue.size() > mostOpen || continues(node, cutoff))) {
      passed.pop();
    } else {
      queue.addAll(passed);
      passed.clear();
      backtracks = 0;
      dropClosed();
      node = queue.poll();
    }
    lastDepth = node == null ? 0 : node.depth;
    return node;
  }

  /** A node may be closed with an ancestor while it waits. */
  private void dropClosed() {
    while (!passed.isEmpty() && passed.peek().closed) {
      passed.pop();
    }
    while (!queue.isEmpty() && queue.peek().closed) {
      queue.remove();
    }
  }

  private boolean continues(Node node, double cutoff) {
    if (node.depth % longPath == longPath - 1) {
      return false;
    }
    // With the optimum in hand the order makes no difference, and a near node is quicker.
    if (cutoff < Double.POSITIVE_INFINITY
        && backtracks < Math.min(MOST_BACKTRACKS, (taken - improvedAt) / NODES_PER_BACKTRACK)) {
      return true;
    }
    double least = least();
    return cutoff == Double.POSITIVE_INFINITY
        ? backtracks < 10 || node.value <= least
        : node.value <= least + DIVE_SHARE * (cutoff - least);
  }
}
