package dev.farkas.solver.branch.search.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The order of the search: dives for as long as those look worth it, from the nodes with the best
 * estimates and the best bounds in turn.
 */
public final class OpenNodes {
  /**
   * A dive goes on while its nodes are within this share of the way from the least bound to the
   * cutoff.
   */
  private static final double DIVE_SHARE = 0.3;

  /**
   * A dive may take a step back, whatever the node's bound, for every so many nodes for which the
   * best point has stood.
   */
  private static final int NODES_PER_BACKTRACK = 100;

  private static final int MOST_BACKTRACKS = 200;
  private static final long NODE_BYTES = 4000;

  /** Of so many dives, one begins at the best bound. */
  private static final int DIVES_PER_BOUND = 3;

  /** Both have all the nodes that wait, and some that have been closed since. */
  private final NavigableSet<Node> byBound;

  private final NavigableSet<Node> byEstimate;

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
  private long dives;
  private long tickets;
  private long improvedAt;
  private double lastCutoff = Double.POSITIVE_INFINITY;

  /** Takes the number of integer columns, and the bytes of a node that grow with the program. */
  public OpenNodes(int integers, int bytes) {
    longPath = 2 * integers + 20;
    mostOpen = Runtime.getRuntime().maxMemory() / 4 / (NODE_BYTES + bytes);
    byBound = new TreeSet<>((a, b) -> compare(a, a.value, b, b.value));
    byEstimate = new TreeSet<>((a, b) -> compare(a, a.value + a.estimate, b, b.value + b.estimate));
  }

  private int compare(Node a, double first, Node b, double second) {
    int order = Double.compare(first, second);
    order = order == 0 ? Integer.compare(a.depth / longPath, b.depth / longPath) : order;
    order = order == 0 ? Integer.compare(b.depth, a.depth) : order;
    return order == 0 ? Long.compare(b.ticket, a.ticket) : order;
  }

  public void add(Node node) {
    passed.push(node);
  }

  /** Takes a node that is no part of the current dive. */
  public void putBack(Node node) {
    node.ticket = tickets++;
    byBound.add(node);
    byEstimate.add(node);
  }

  /** Gives up at most so many nodes, the best first, and half of all; none if memory is short. */
  public List<Node> spare(int most) {
    List<Node> spared = new ArrayList<>();
    for (dropClosed();
        spared.size() < Math.min(most, byBound.size() + passed.size() - 1)
            && byBound.size() <= mostOpen;
        dropClosed()) {
      Node node = byBound.isEmpty() ? passed.removeLast() : take(byBound.first());
      if (!node.closed) {
        spared.add(node);
      }
    }
    return spared;
  }

  private Node take(Node node) {
    byBound.remove(node);
    byEstimate.remove(node);
    return node;
  }

  /** Returns about the least value of an open node, which is infinite if there is none. */
  public double least() {
    dropClosed();
    double least = byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.first().value;
    for (Node node : passed) {
      least = node.closed ? least : Math.min(least, node.value);
    }
    return least;
  }

  /** Takes the next node, or null if none is left. */
  public @Nullable Node next(double cutoff) {
    taken++;
    if (cutoff != lastCutoff) {
      lastCutoff = cutoff;
      improvedAt = taken;
    }
    dropClosed();
    Node node = passed.peek();
    backtracks += node != null && node.depth <= lastDepth ? 1 : 0;
    if (node != null && (byBound.size() > mostOpen || continues(node, cutoff))) {
      passed.pop();
    } else {
      while (!passed.isEmpty()) {
        putBack(passed.removeLast());
      }
      backtracks = 0;
      dropClosed();
      NavigableSet<Node> order = ++dives % DIVES_PER_BOUND == 0 ? byBound : byEstimate;
      node = order.isEmpty() ? null : take(order.first());
    }
    lastDepth = node == null ? 0 : node.depth;
    return node;
  }

  /** A node may be closed with an ancestor while it waits. */
  private void dropClosed() {
    while (!passed.isEmpty() && passed.peek().closed) {
      passed.pop();
    }
    while (!byBound.isEmpty() && byBound.first().closed) {
      take(byBound.first());
    }
    while (!byEstimate.isEmpty() && byEstimate.first().closed) {
      take(byEstimate.first());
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
