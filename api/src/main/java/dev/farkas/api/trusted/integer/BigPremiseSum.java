package dev.farkas.api.trusted.integer;

import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Integers;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.QuotientSum;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/** A sum of premises in numbers of any length. The short cut is held to this one. */
final class BigPremiseSum extends PremiseSum {
  private final BigInteger scale;
  private final BigInteger[] weights;
  private final BigInteger[] remainder;
  private final QuotientSum scaledSides = new QuotientSum();

  BigPremiseSum(Premises premises, SparseVector claimed) {
    Quotient[] given = new Quotient[premises.size];
    BigInteger common = claimed.denominator();
    for (int k = 0; k < given.length; k++) {
      given[k] = premises.weight(k);
      SparseVector row = premises.sequents[k].claim.terms();
      common = Integers.lcm(common, given[k].denominator().multiply(row.denominator()));
    }
    scale = common.multiply(premises.divisor);
    Map<Integer, BigInteger> terms = new LinkedHashMap<>();
    add(scale, claimed, terms);
    weights = new BigInteger[given.length];
    for (int k = 0; k < given.length; k++) {
      weights[k] = given[k].numerator().multiply(common.divide(given[k].denominator()));
      add(weights[k].negate(), premises.sequents[k].claim.terms(), terms);
      addSide(weights[k], premises.sequents[k]);
    }
    columns = new int[terms.size()];
    remainder = new BigInteger[terms.size()];
    for (Map.Entry<Integer, BigInteger> term : terms.entrySet()) {
      if (term.getValue().signum() != 0) {
        columns[count] = term.getKey();
        remainder[count++] = term.getValue();
      }
    }
  }

  /** Takes a weight that the row's denominator divides. */
  private static void add(BigInteger weight, SparseVector row, Map<Integer, BigInteger> terms) {
    BigInteger below = row.denominator();
    BigInteger factor = below.equals(BigInteger.ONE) ? weight : weight.divide(below);
    for (int k = 0; k < row.nonzeros(); k++) {
      Integer column = row.index(k);
      BigInteger old = terms.getOrDefault(column, BigInteger.ZERO);
      terms.put(column, Integers.plusProduct(old, row.numerator(k), factor));
    }
  }

  private void addSide(BigInteger weight, Sequent sequent) {
    Quotient side = Inequalities.side(sequent.claim);
    scaledSides.add(weight.multiply(side.numerator()), side.denominator());
  }

  @Override
  BigInteger remainder(int k) {
    return remainder[k];
  }

  @Override
  int remainderSign(int k) {
    return remainder(k).signum();
  }

  @Override
  void cancel(int k, Sequent bound) {
    addSide(remainder(k), bound);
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
  Quotient side() {
    return scaledSides.total().over(Quotient.of(scale));
  }
}
