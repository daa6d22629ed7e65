package dev.farkas.oracle.chubanov;

import dev.farkas.linalg.internal.dense.RowBasis;
import java.util.Optional;

/**
 * The precision in which a search factors its matrix and turns what it finds into an answer. The
 * basic procedure needs only doubles once the projector is right, so this is all that changes from
 * one precision to the next.
 *
 * @param <A> the kind of answer
 */
interface Arithmetic<A> {
  /** Returns the number of rows. */
  int rows();

  /** Returns how many bits a row may be rescaled before this arithmetic has nothing more to say. */
  double reach();

  /** Factors some rows, each times 2^exponents[k]. Places in the result count within the choice. */
  Factored<A> factor(int[] chosen, int[] exponents);

  /** Factored rows, to which all vectors here refer. */
  interface Factored<A> {
    RowBasis basis();

    /** Makes a direction from the positive values that all rows are to take. */
    Optional<A> direction(double[] values);

    /** Makes multipliers from weights that cancel the rows; zero weights mark no support. */
    Attempt<A> multipliers(double[] weights);
  }

  /**
   * The result of trying for multipliers. If an exact vector of the kernel was found but has
   * negative entries, it still gives a cut, of a depth that doubles could not show.
   */
  record Attempt<A>(Optional<A> answer, Optional<ExactCut> cut) {}
}
