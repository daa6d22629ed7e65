package dev.farkas.solver.branch.search.tree;

import dev.farkas.solver.branch.domain.AssertingClause;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Inference;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.proof.Prover;
import dev.farkas.solver.branch.proof.RootClosedException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The nodes, and the path to the current one. It has fewer than twice as many nodes as are open,
 * and none keeps many more bounds than there are columns, so its memory follows the open nodes.
 */
public final class Tree {
  /** Bounds in the order of the trail, and how much of them is on it. */
  static final class Segment {
    List<Bound> bounds = new ArrayList<>(2);
    private int placeOnPath;
    private int applied;
    private int trailSize;
  }

  private final Prover prover;
  private final Domain domain;
  private final List<Segment> path = new ArrayList<>();
  private Node root = new Node(null, null);

  public Tree(Prover prover) {
    this.prover = prover;
    domain = prover.domain;
  }

  public Node root() {
    return root;
  }

  /** Empties the trail, and becomes the tree of another root. */
  public void restart(Node other) {
    domain.undoTo(0);
    path.clear();
    root = other;
  }

  /** Returns a node and all below it, each subtree in one piece after its root. */
  public static List<Node> below(Node top) {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> rest = new ArrayDeque<>();
    for (Node node = top; node != null; node = rest.poll()) {
      nodes.add(node);
      if (node.down != null && node.up != null) {
        rest.push(node.down);
        rest.push(node.up);
      }
    }
    return nodes;
  }

  /** Tells whether the root has bounds that are not global yet. */
  public boolean hasNewsAtRoot() {
    return !root.bounds().isEmpty();
  }

  /**
   * Empties the trail, and makes the root's bounds global.
   *
   * @throws RootClosedException if they cross
   */
  public void returnToRoot() {
    enter(root);
    prover.makeGlobal(domain.crossing(), root.bounds());
    root.segment = new Segment();
    path.clear();
  }

  /** Puts the bounds of a node and its ancestors on the trail, and takes all others off. */
  public void enter(Node node) {
    Deque<Segment> missing = new ArrayDeque<>();
    Node shared = node;
    for (; shared != null && !isOnPath(shared.segment); shared = shared.parent) {
      missing.push(shared.segment);
    }
    path.subList(shared == null ? 0 : shared.segment.placeOnPath + 1, path.size()).clear();
    domain.undoTo(shared == null ? 0 : shared.segment.trailSize);
    if (shared != null) {
      extend(shared.segment);
    }
    for (Segment segment : missing) {
      segment.placeOnPath = path.size();
      segment.applied = 0;
      path.add(segment);
      extend(segment);
    }
  }

  private boolean isOnPath(Segment segment) {
    return segment.placeOnPath < path.size() && path.get(segment.placeOnPath).equals(segment);
  }

  private void extend(Segment segment) {
    while (segment.applied < segment.bounds.size()) {
      domain.apply(segment.bounds.get(segment.applied++));
    }
    segment.trailSize = domain.trailSize();
  }

  /** Gives the current node the bounds that it has deduced. */
  private void record(Node node) {
    Segment segment = node.segment;
    segment.bounds.addAll(domain.changesSince(segment.trailSize));
    segment.applied = segment.bounds.size();
    segment.trailSize = domain.trailSize();
  }

  /** Gives the current node its two children. */
  public void branch(Node node, int column, BigInteger floor) {
    record(node);
    if (node.bounds().size() > 4 * domain.size() + 100 && node.parent != null) {
      shorten(node);
    }
    node.down = new Node(node, Bound.branch(column, floor, false));
    node.up = new Node(node, Bound.branch(column, floor, true));
  }

  /** Proves the bounds that the relaxation has, and forgets those that led to them. */
  private void shorten(Node node) {
    List<Bound> bounds = node.bounds();
    Predicate<Bound> isInForce =
        bound ->
            domain.isRelaxedLocally[bound.column]
                && bound.equals(domain.bound(bound.column, bound.isLower));
    bounds.stream().filter(isInForce).forEach(prover::now);
    Segment shorter = new Segment();
    shorter.bounds.add(bounds.get(0));
    for (Bound bound : bounds.subList(1, bounds.size())) {
      if (bound.discharge != null || isInForce.test(bound)) {
        bound.reason = new Reason.Given(prover.now(bound));
        bound.antecedents = Inference.NONE;
        bound.assertingClause = null;
        shorter.bounds.add(bound);
      }
    }
    node.segment = shorter;
    // Its proof may have waited on bounds that are now gone.
    node.least = null;
  }

  /**
   * Closes the current node, and each ancestor whose refutation needs no more.
   *
   * @throws RootClosedException once that is the root
   */
  public void close(Node leaf, Conflict conflict, @Nullable AssertingClause asserting) {
    record(leaf);
    Deduction refutation = prover.refute(conflict, leaf.bounds());
    Node node = leaf;
    // A branch that no step has assumed played no part, so its sibling is refuted too.
    while (node.parent != null && prover.steps.isOn() && node.bounds().get(0).lemma == null) {
      node = node.parent;
      refutation = prover.discharge(refutation, node.bounds());
    }
    Node parent = node.parent;
    if (parent == null) {
      throw new RootClosedException(refutation);
    }
    Node sibling = node.sibling();
    Bound other = sibling.bounds().get(0);
    prover.exclude(other, node.bounds().get(0), refutation);
    if (asserting != null && asserting.branch().equals(node.bounds().get(0))) {
      other.assertingClause = asserting.clause();
      other.antecedents = null;
    }
    discard(node);
    replace(parent, sibling);
  }

  private static void discard(Node top) {
    for (Node node : below(top)) {
      node.closed = true;
      node.parent = null;
      node.basis = null;
      // It may wait long in the queue before that sees it closed.
      node.duals = null;
      node.least = null;
      node.down = null;
      node.up = null;
      node.segment = new Segment();
    }
  }

  private void replace(Node parent, Node child) {
    parent.bounds().addAll(child.bounds());
    child.segment = parent.segment;
    Node above = parent.parent;
    child.parent = above;
    if (above == null) {
      root = child;
    } else if (parent.equals(above.down)) {
      above.down = child;
    } else {
      above.up = child;
    }
  }
}
