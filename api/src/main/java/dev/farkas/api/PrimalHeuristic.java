package dev.farkas.api;

/**
 * Looks for points of an integer program. Each is completed and verified exactly before it counts.
 */
public interface PrimalHeuristic extends Plugin {
  /**
   * Offers guesses until it is through or its work is spent, and tells whether another call could
   * be of use. A long search gives it a share of the work that follows its success, mostly on a
   * second thread.
   */
  boolean search(HeuristicView node);

  /** Tells whether it is also called once the root is solved, however short the search is. */
  default boolean runsAtRoot() {
    return true;
  }
}
