package dev.farkas.api;

import java.util.List;

/** Answers programs. */
public interface Solver extends Plugin {
  /**
   * Answers a program of a form that it {@link #accepts()}, with an exact certificate. It calls
   * {@link SolveContext#checkpoint()} several times a second.
   */
  Outcome solve(LinearProgram program, SolveContext context);

  /** Returns the widest form that it can solve. A pipeline refuses anything wider. */
  default Form accepts() {
    return Form.LINEAR;
  }

  /** Returns the ids of the oracles to use when the user names none; empty for the usual ones. */
  default List<String> defaultOracles() {
    return List.of();
  }
}
