package dev.farkas.solver.branch.search.tree;

import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.relaxation.Basis;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree. One that has children has two, both of which are open somewhere: when one
 * closes, the other takes its parent's place.
 */
public final class Node {
  public @Nullable Node parent;

  /** The branches that led here, whether or not their nodes are still in the tree. */
  public final int depth;

  /** The branch that made it. */
  public final @Nullable Bound branch;

  /** What it adds to its parent's bounds. Below the root, the first is a branch. */
  Tree.Segment segment = new Tree.Segment();

  /** Duals that bound the objective here, its own or its parent's. They are proven only on need. */
  public @Nullable Multipliers duals;

  /** A lower side of the objective here that needs no trail to be proven. */
  public @Nullable End least;

  /** The value of its relaxation in doubles, or until that is solved its parent's. */
  public double value = Double.NEGATIVE_INFINITY;

  /** About the value of its best point, by the pseudocosts. */
  public double estimate = Double.NEGATIVE_INFINITY;

  /** Its number among those that have had to wait, which breaks ties. */
  long ticket;

  /** How far its branch moves the parent's solution, or 0 if that was exact. */
  public double distance;

  /** Where its solve begins. */
  public @Nullable Basis basis;

  public @Nullable Node down;
  public @Nullable Node up;
  public boolean closed;

  public Node(@Nullable Node parent, @Nullable Bound branch) {
    this.parent = parent;
    this.branch = branch;
    depth = parent == null ? 0 : parent.depth + 1;
    if (parent != null && branch != null) {
      segment.bounds.add(branch);
      duals = parent.duals;
      least = parent.least;
      value = parent.value;
    }
  }

  /** Makes the root of another tree, with what an open node knows and none of its bounds. */
  public Node(Node open) {
    branch = open.branch;
    depth = open.depth;
    takeOver(open);
  }

  /** Takes what another knows, and its children. */
  public void takeOver(Node other) {
    duals = other.duals;
    least = other.least;
    value = other.value;
    estimate = other.estimate;
    distance = other.depth == depth ? other.distance : 0;
    basis = other.basis;
    down = other.down;
    up = other.up;
    if (down != null && up != null) {
      down.parent = this;
      up.parent = this;
    }
  }

  public List<Bound> bounds() {
    return segment.bounds;
  }

  /** Returns the other child of its parent, which it must have. */
  Node sibling() {
    Node above = Objects.requireNonNull(parent);
    return Objects.requireNonNull(equals(above.down) ? above.up : above.down);
  }
}
