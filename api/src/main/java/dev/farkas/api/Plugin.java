package dev.farkas.api;

/**
 * A solver, oracle, preprocessor or part of the integer search. It is found by {@link
 * java.util.ServiceLoader}, so it has a public constructor without arguments; one instance serves
 * all threads, so it keeps no state.
 */
public interface Plugin {
  /** Returns the name that selects it, unique within its kind: lower case, digits and hyphens. */
  String id();

  /** Returns what it is, in one line. */
  String description();

  /**
   * Returns what it is good for, given the user's program. It is asked before each solve, so it
   * takes no longer than one look at the coefficients.
   */
  default Roles roles(LinearProgram program) {
    return Roles.none();
  }
}
