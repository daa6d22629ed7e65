package dev.farkas.solver.branch.heuristics;

/** One way to look for points. It proves nothing, and offers what it finds to the completion. */
public interface Heuristic {
  /** Returns the names under which the statistics count its calls, and its better points. */
  String triesCounter();

  String pointCounter();

  /** Tells whether it has what it needs, and could be of use now. */
  boolean isReady(SearchView view);

  /**
   * Searches until it is through or the meter's allowance is spent. Its caller takes its bounds off
   * the trail. Tells whether it should have more work the next time.
   */
  boolean search(SearchView view);
}
