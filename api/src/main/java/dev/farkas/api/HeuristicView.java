package dev.farkas.api;

import java.util.function.IntToDoubleFunction;

/** One call of a heuristic. What it fixes is undone when the call ends. */
public interface HeuristicView extends NodeView {
  /** Tells whether the search has a point. */
  boolean hasPoint();

  /** Returns a column's value at the best point, or NaN without one. */
  double best(int column);

  /**
   * Returns the cost of one of the {@link #integers()}, to be minimised and in a scale of its own.
   */
  double cost(int column);

  /** Returns how many rows a move of one of those, down or up, could break. */
  int locks(int column, boolean up);

  /**
   * Fixes one of those at the allowed value nearest to this one, and propagates. If that fails it
   * is undone. Tells whether it holds.
   */
  boolean fix(int column, double value);

  /** Undoes all that this call has fixed. */
  void unfix();

  /**
   * Offers a guess, and tells whether it gave a better point. Its integers are rounded into their
   * bounds, and the continuous columns are then solved for exactly.
   *
   * @param guess a value for each column of the program, or for each of all the {@link #columns()}
   */
  boolean offer(double[] guess);

  /**
   * Fixes some of the {@link #integers()} in turn near the values that they want, with propagation
   * and a little backtracking. It offers the result, and repairs that by local search if it fails.
   * Tells whether it gave a better point.
   *
   * @param wanted asked for any column that presolve has left
   */
  boolean fixAndRepair(int[] order, IntToDoubleFunction wanted);
}
