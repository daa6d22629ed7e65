package dev.farkas.api.trusted.integer;

import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;

/**
 * The weighted premises of a step, exactly. Their <em>remainder</em> is the claim's terms less
 * theirs, which bounds must cancel. All weights are integers over one positive scale.
 */
abstract sealed class PremiseSum permits BigPremiseSum, WordPremiseSum {
  private static final int[] NO_COLUMNS = {};

  /** The first {@link #count} of these are the columns in which the remainder is not zero. */
  int[] columns = NO_COLUMNS;

  int count;

  /** Returns the remainder in the k-th of those columns. */
  abstract BigInteger remainder(int k);

  abstract int remainderSign(int k);

  /** Adds a bound of the k-th of those columns, with the remainder there as its weight. */
  abstract void cancel(int k, Sequent bound);

  abstract BigInteger scale();

  abstract BigInteger weight(int premise);

  /** Returns the sum of the weighted sides. */
  abstract Quotient side();
}
