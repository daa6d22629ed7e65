package dev.farkas.api;

import java.math.BigInteger;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A sum of premises in numbers of any length. */
final class LongPremiseSum extends PremiseSum {
  private final BigInteger scale;
  private final BigInteger[] weights;
  private final BigInteger[] remainder;

  /** Sums them in a scratch array by column, which holds only nulls before and after. */
  LongPremiseSum(Combination reason, SparseVector claimed, @Nullable BigInteger[] scratch) {
    BigFraction[] given = new BigFraction[reason.size];
    BigInteger common = claimed.denominator();
    long terms = claimed.nonzeros();
    for (int k = 0; k < given.length; k++) {
      given[k] = reason.weight(k);
      SparseVector row = reason.facts[k].claim().terms();
      BigInteger below = given[k].getDenominator().multiply(row.denominator());
      common = common.mod(below).signum() == 0 ? common : Fractions.lcm(common, below);
      terms += row.nonzeros();
    }
    scale = common.multiply(reason.divisor);
    columns = new int[(int) Math.min(terms, scratch.length)];
    add(scale, claimed, scratch);
    weights = new BigInteger[given.length];
    for (int k = 0; k < given.length; k++) {
      weights[k] = given[k].getNumerator().multiply(common.divide(given[k].getDenominator()));
      add(weights[k].negate(), reason.facts[k].claim().terms(), scratch);
      addSide(weights[k], reason.facts[k]);
    }
    remainder = new BigInteger[count];
    int listed = count;
    count = 0;
    for (int k = 0; k < listed; k++) {
      int j = columns[k];
      BigInteger value = Objects.requireNonNull(scratch[j]);
      scratch[j] = null;
      if (value.signum() != 0) {
        columns[count] = j;
        remainder[count++] = value;
      }
    }
  }

  private void add(BigInteger weight, SparseVector row, @Nullable BigInteger[] scratch) {
    BigInteger factor =
        row.denominator().equals(BigInteger.ONE) ? weight : weight.divide(row.denominator());
    for (int k = 0; k < row.nonzeros(); k++) {
      int j = row.index(k);
      BigInteger old = scratch[j];
      if (old == null) {
        columns[count++] = j;
      }
      scratch[j] =
          SparseVector.plusProduct(old == null ? BigInteger.ZERO : old, row.numerator(k), factor);
    }
  }

  @Override
  BigInteger scale() {
    return scale;
  }

  @Override
  BigInteger weight(int premise) {
    return weights[premise];
  }

  @Override
  BigInteger remainder(int k) {
    return remainder[k];
  }

  @Override
  int remainderSign(int k) {
    return remainder[k].signum();
  }

  @Override
  void cancel(int k, Fact bound) {
    addSide(remainder[k], bound);
  }

  @Override
  RationalVector scaledSide() {
    return sides.toQuotient();
  }
}
