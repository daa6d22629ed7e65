package dev.farkas.solver.branch.branching;

import dev.farkas.solver.branch.relaxation.DualBounder;

/** One way to choose the column to branch on. */
public interface BranchingRule {
  /** Says that a bound was tightened instead, so that the node must be solved again. */
  int TIGHTENED = -1;

  /**
   * Returns the place of one of the fractional columns, or {@link #TIGHTENED}.
   *
   * @param values of those columns
   * @param pivots the most for the trial of one branch, or 0 for none
   * @param nodes that the search has solved
   */
  int choose(DualBounder.Fractional solution, double[] values, long pivots, long nodes);
}
