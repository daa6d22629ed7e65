package dev.farkas.api;

/**
 * A solver's side of a series of related programs. Unlike the solver it may keep state, such as a
 * basis and its factors. One thread at a time uses it.
 */
@FunctionalInterface
public interface SolverSession {
  /**
   * Answers the next program as {@link Solver#solve} would. It may differ from the last one in any
   * way, and the last call may have been stopped. Rows and columns correspond by name, and a row
   * whose terms are unchanged usually has the very same {@link Row#coefficients()} object.
   */
  Outcome solve(LinearProgram program, SolveContext context);
}
