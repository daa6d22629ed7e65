package dev.farkas.api;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The weighted premises of a step, exactly. Their <em>remainder</em> is the claim's terms less
 * theirs, which bounds must cancel. All weights are integers over one scale.
 */
abstract sealed class PremiseSum permits WordPremiseSum, LongPremiseSum {
  /** The columns in which the remainder is not zero. */
  int[] columns = {};

  int count;

  /** The sides that were added as long numbers, times the scale. */
  final QuotientSum sides = new QuotientSum();

  abstract BigInteger scale();

  abstract BigInteger weight(int premise);

  abstract BigInteger remainder(int k);

  abstract int remainderSign(int k);

  /** Adds a bound of the k-th of the columns, with the remainder there as its weight. */
  abstract void cancel(int k, Fact bound);

  /** Returns the sum of the sides times the scale, as a vector of one entry. */
  abstract RationalVector scaledSide();

  final void addSide(BigInteger weight, Fact fact) {
    BigFraction side = fact.claim().side();
    sides.add(weight.multiply(side.getNumerator()), side.getDenominator());
  }

  /** Returns the sign of the sum's side less a number. */
  final int compareSide(BigFraction number) {
    RationalVector side = scaledSide();
    return Fractions.excess(side.numerator(0), side.denominator().multiply(scale()), number)
        .signum();
  }

  /** Returns the weights of so many premises, and then those of the bounds. */
  final RationalVector weights(int premises) {
    BigInteger[] all = new BigInteger[premises + count];
    Arrays.setAll(all, k -> k < premises ? weight(k) : remainder(k - premises));
    return RationalVector.of(all, scale());
  }
}
