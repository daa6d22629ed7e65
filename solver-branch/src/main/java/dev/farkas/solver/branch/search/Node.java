package dev.farkas.solver.branch.search;

import dev.farkas.api.Fact;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.solver.branch.deduce.ColumnBound;
import dev.farkas.solver.branch.relax.Basis;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of the tree. It lives while it or a node below it is open. */
final class Node {
  private static final ColumnBound[] NONE = {};

  final @Nullable Node parent;
  final int depth;

  /** The bound that it assumes beyond its parent's, and those that it went on to deduce. */
  final @Nullable ColumnBound branch;

  ColumnBound[] deductions = NONE;

  /**
   * The strongest known side of the objective, its own or an ancestor's, and about where it lies.
   */
  @Nullable Fact fact;

  double bound = Double.NEGATIVE_INFINITY;

  /** The value of its relaxation in doubles, or until that is solved its parent's. */
  double value = Double.NEGATIVE_INFINITY;

  /** How far its branch moves the parent's solution, or 0 if that was exact. */
  double distance;

  /** Where its solve begins. */
  @Nullable Basis basis;

  /** Both or neither, until both are pruned. */
  @Nullable Node down;

  @Nullable Node up;

  /** What shows that it has no better point. */
  @Nullable Fact pruning;

  /** The length of the trail after its bounds, while it is on the current path. */
  int trailSize;

  Node(@Nullable Node parent, @Nullable ColumnBound branch) {
    this.parent = parent;
    this.branch = branch;
    depth = parent == null ? 0 : parent.depth + 1;
    if (parent != null) {
      fact = parent.fact;
      bound = parent.bound;
      value = parent.value;
    }
  }

  /** Takes a side of the objective, unless it is absent or no stronger. */
  void learn(@Nullable Fact side) {
    double its = side == null ? Double.NEGATIVE_INFINITY : Doubles.of(side.claim().side());
    if (side != null && (fact == null || its >= bound)) {
      fact = side;
      bound = its;
    }
  }

  Fact assumption() {
    return Objects.requireNonNull(branch).fact();
  }
}
