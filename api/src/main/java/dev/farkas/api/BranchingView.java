package dev.farkas.api;

/**
 * A node that is about to branch. Its {@link #fractional()} columns, which are all that these
 * methods take, include the binaries of broken indicators. A gain is a rise of the minimised cost.
 */
public interface BranchingView extends NodeView {
  /** Returns the nodes that the search has solved. */
  long nodes();

  /** Returns the gain that the pseudocosts expect of one branch. */
  double expectedGain(int column, boolean up);

  /** Returns how many gains have been seen in the column's rarer direction. */
  int observations(int column);

  /** Rates two gains by their product, and where that is small by conflicts and inferences. */
  double score(int column, double downGain, double upGain);

  /** Tells whether the search can afford trials here. If not, a trial gives the expected gain. */
  boolean allowsTrials();

  /**
   * Returns the gain of a few pivots in one branch. It is infinite if that branch has no better
   * point: the node is then tightened and solved again, whatever the rule returns.
   */
  double trial(int column, boolean up);
}
