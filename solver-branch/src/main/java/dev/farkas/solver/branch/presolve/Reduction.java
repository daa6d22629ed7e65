package dev.farkas.solver.branch.presolve;

import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.RootClosedException;

/** One way to make a program smaller or tighter. */
@FunctionalInterface
interface Reduction {
  /**
   * Returns how often it applied.
   *
   * @throws RootClosedException if there is no point
   */
  int apply(Workspace work);
}
