package dev.farkas.solver.branch.heuristics;

/** One way to look for points. It proves nothing, and offers what it finds to the completion. */
public interface Heuristic {
  /**
   * Begins at a solved relaxation, which it leaves with its basis but perhaps unsolved. Tells
   * whether another call seems worth it.
   *
   * @param pivots about how many of that relaxation's it may take
   */
  boolean search(long pivots);
}
