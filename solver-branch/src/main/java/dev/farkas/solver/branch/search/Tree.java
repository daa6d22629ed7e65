package dev.farkas.solver.branch.search;

import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProof;
import dev.farkas.solver.branch.deduce.ColumnBound;
import dev.farkas.solver.branch.deduce.Domain;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes, the path to the current one, and the joins that turn their facts into the root's. */
final class Tree {
  /** A stop joins the facts of at most so many nodes, which takes a fraction of a second. */
  static final int MOST_JOINS = 50_000;

  final Node root = new Node(null, null);
  private final Domain domain;

  /** The nodes whose bounds are on the trail, below the root. */
  private final List<Node> path = new ArrayList<>();

  Tree(Domain domain) {
    this.domain = domain;
  }

  /** Proves the weaker of two facts, each of which rests on one of two branches. */
  static Fact join(IntegerProof proof, Fact one, Fact oneBranch, Fact other, Fact otherBranch) {
    Inequality first = one.claim();
    Inequality second = other.claim();
    boolean firstIsStronger =
        first.isContradiction()
            || (!second.isContradiction() && first.side().compareTo(second.side()) > 0);
    return proof.join(firstIsStronger ? second : first, one, oneBranch, other, otherBranch);
  }

  /** Takes every node's bounds off the trail. */
  void leave() {
    path.clear();
    domain.undoTo(0);
  }

  /**
   * Puts the bounds of a new node's ancestors on the trail, and then its branch. Returns where that
   * is.
   */
  int enter(Node node) {
    Deque<Node> missing = new ArrayDeque<>();
    Node shared = node.parent;
    while (shared != null
        && shared.depth > 0
        && !(shared.depth <= path.size() && path.get(shared.depth - 1).equals(shared))) {
      missing.push(shared);
      shared = shared.parent;
    }
    path.subList(shared == null ? 0 : shared.depth, path.size()).clear();
    domain.undoTo(shared == null ? 0 : shared.trailSize);
    for (Node ancestor : missing) {
      push(ancestor);
      for (ColumnBound bound : ancestor.deductions) {
        domain.apply(bound);
      }
      ancestor.trailSize = domain.trailSize();
    }
    int start = domain.trailSize();
    push(node);
    node.trailSize = domain.trailSize();
    return start;
  }

  private void push(Node node) {
    if (node.branch != null) {
      path.add(node);
      domain.apply(node.branch);
    }
  }

  /** Gives the current node its two children. What the root deduced is global from now on. */
  void branch(Node node, int column, BigInteger floor) {
    if (node.depth == 0) {
      domain.makeGlobal();
    }
    node.deductions = domain.changesSince(node.trailSize);
    node.trailSize = domain.trailSize();
    Node down = new Node(node, domain.branch(column, floor, false));
    node.up = new Node(node, domain.branch(column, floor, true));
    node.down = down;
  }

  /** Prunes a node, and each ancestor that has then no open child. */
  void prune(Node leaf, Fact fact) {
    leaf.pruning = fact;
    leaf.basis = null;
    for (Node node = leaf.parent; node != null; node = node.parent) {
      Node down = Objects.requireNonNull(node.down);
      Node up = Objects.requireNonNull(node.up);
      if (down.pruning == null || up.pruning == null) {
        return;
      }
      node.pruning =
          join(domain.proof, down.pruning, down.assumption(), up.pruning, up.assumption());
      node.down = null;
      node.up = null;
    }
  }

  /** Proves the least bound of the open nodes, or the best that so many joins reach; or nothing. */
  @Nullable Fact leastBound(long mostJoins) {
    Queue<Node> frontier = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
    Deque<Node> opened = new ArrayDeque<>();
    for (Node node = root;
        node != null && node.down != null && opened.size() < mostJoins;
        node = frontier.poll()) {
      opened.push(node);
      Stream.of(node.down, node.up).filter(child -> child.pruning == null).forEach(frontier::add);
    }
    // A join is dropped once its parent has used it, since the stop may be for lack of memory.
    Map<Node, Fact> joined = new HashMap<>();
    for (Node node : opened) {
      Node down = Objects.requireNonNull(node.down);
      Node up = Objects.requireNonNull(node.up);
      Fact one = strongest(down, joined);
      Fact other = strongest(up, joined);
      if (one != null && other != null) {
        joined.put(node, join(domain.proof, one, down.assumption(), other, up.assumption()));
      }
    }
    return strongest(root, joined);
  }

  private static @Nullable Fact strongest(Node node, Map<Node, Fact> joined) {
    Fact join = joined.remove(node);
    return node.pruning != null ? node.pruning : join != null ? join : node.fact;
  }
}
