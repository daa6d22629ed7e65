package dev.farkas.api;

import java.util.List;

/**
 * A solver's optimal basis of a linear program, with exact solves. {@link Sensitivity} checks all
 * that it says, and calls it from one thread at a time.
 */
public interface OptimalBasis {
  /** Returns the solution of this basis. */
  Outcome.Optimal optimum();

  /** Returns where each column stands. One that has no bound and is not basic is 0. */
  List<Guess.Place> columnPlaces();

  /** Returns where each row stands. As many columns are basic as rows are not. */
  List<Guess.Place> rowPlaces();

  /**
   * Returns the change of the point that raises a nonbasic row by 1, and leaves the other nonbasic
   * rows and columns as they are.
   */
  RationalVector pointRate(int row, Runnable checkpoint);

  /**
   * Returns the change of the duals when a basic column's cost rises by 1, which leaves the basic
   * rows and columns without a multiplier.
   */
  RationalVector dualRate(int column, Runnable checkpoint);
}
