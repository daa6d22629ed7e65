package dev.farkas.api;

/**
 * Looks for points of an integer program. Each is completed and verified exactly before it counts.
 */
public interface PrimalHeuristic extends Plugin {
  /**
   * Offers guesses until it is through or its work is spent, and tells whether another call could
   * be of use. It is called at the root, and then gets a share of the work that follows its
   * success, mostly on a second thread.
   */
  boolean search(HeuristicView node);
}
