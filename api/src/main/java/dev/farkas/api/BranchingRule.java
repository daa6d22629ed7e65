package dev.farkas.api;

/** Chooses the column that a node branches on. A bad choice costs time, never the answer. */
public interface BranchingRule extends Plugin {
  /** Leaves the choice to the solver's own rule. */
  int PASS = -1;

  /**
   * Returns one of the node's {@linkplain NodeView#fractional() fractional} columns, or {@link
   * #PASS}.
   */
  int choose(BranchingView node);

  /**
   * Tells whether it also serves sub-MIPs and other threads, as a {@linkplain
   * CutSeparator#isGeneric() separator} may.
   */
  default boolean isGeneric() {
    return false;
  }
}
