package dev.farkas.solver.slidejump.steer;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Suggestion;

/** The oracle chain as the rounds of one steered walk see it. */
public final class Adviser {
  private final SolveContext context;
  private boolean asked;
  private boolean answered;

  /** Starts with no question asked. */
  public Adviser(SolveContext context) {
    this.context = context;
  }

  /** Asks the chain about some rows of doubles. */
  public Suggestion suggest(int columns, double[][] rows) {
    Suggestion suggestion = context.suggest(DoubleMatrix.of(columns, rows));
    asked = true;
    answered |= suggestion.kind() != Suggestion.Kind.UNDECIDED;
    return suggestion;
  }

  /**
   * Tells whether the chain has left every question undecided. Steering must then end: a new round
   * starts off the vertex, and so would make the jump that the oracle did not.
   */
  public boolean declines() {
    return asked && !answered;
  }
}
