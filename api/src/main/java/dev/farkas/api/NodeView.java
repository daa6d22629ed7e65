package dev.farkas.api;

import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * What a plug-in of the search sees of one node, during one call. Its numbers are doubles, and only
 * suggest.
 *
 * <p>A column has its index in the {@link #program()}, whatever presolve did. Columns that presolve
 * has added, such as the sum of two parallel ones, follow those.
 */
public interface NodeView {
  /**
   * Returns the {@linkplain Reformulation#program() program}, with the user's indices and names.
   */
  IntegerProgram program();

  /** Returns the number of columns, the added ones included. */
  int columns();

  /** Returns the integer columns that presolve has left to the search, in ascending order. */
  int[] integers();

  /** Returns those that the relaxation's solution leaves to branch on. */
  int[] fractional();

  /** Returns a column's value in that solution, or NaN if no relaxation has been solved. */
  double value(int column);

  /** Returns a column's lower bound, which is the stated one if presolve has removed it. */
  double lower(int column);

  /** Returns its upper bound likewise. */
  double upper(int column);

  /**
   * Counts so many steps of an inner loop, and tells whether this call has work left. Call it
   * often: it throws once the solve is to stop. Work is counted and never timed, so that a solve
   * repeats.
   */
  boolean goesOn(long steps);

  /** Returns a generator that follows the solve's seed. */
  SplittableRandom random();

  /**
   * Returns what this plug-in keeps between calls, and makes it at the first. It lasts until the
   * search restarts, and each thread has its own.
   */
  <T> T kept(Class<T> type, Supplier<? extends T> first);
}
