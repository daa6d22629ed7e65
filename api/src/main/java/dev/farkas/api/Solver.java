package dev.farkas.api;

import java.util.List;
import java.util.Optional;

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

  /**
   * Answers a program of a form that it {@link #finishes()}, from another solver's guess. The
   * outcome is as exact as that of {@link #solve}, however wrong the guess is. By default it solves
   * from the guess's point as its start.
   */
  default Outcome finish(LinearProgram program, Guess guess, SolveContext context) {
    return solve(program, context.withStart(guess.toStart(program)));
  }

  /** Returns the widest form that it can {@link #finish}; by default, the one that it accepts. */
  default Form finishes() {
    return accepts();
  }

  /**
   * Returns what answers a series of related programs. By default it keeps nothing, and has only
   * each context's start to go by.
   */
  default SolverSession openSession() {
    return this::solve;
  }

  /**
   * Returns an optimal basis of a linear program, starting from an optimum of it; by default, and
   * for a solver without bases, nothing. {@link Sensitivity} is read off it.
   */
  default Optional<OptimalBasis> optimalBasis(Outcome.Optimal optimum, SolveContext context) {
    return Optional.empty();
  }

  /** Returns the ids of the oracles to use when the user names none; empty for the usual ones. */
  default List<String> defaultOracles() {
    return List.of();
  }
}
