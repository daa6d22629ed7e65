package dev.farkas.solver.branch.presolve;

import dev.farkas.solver.branch.presolve.model.Workspace;

/** One way to make a program smaller or tighter. */
@FunctionalInterface
interface Reduction {
  /**
   * Returns how often it applied.
   *
   * @throws Closed if there is no point
   */
  int apply(Workspace work);
}
