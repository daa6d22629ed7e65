package dev.farkas.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable row of coefficients: nonzero integer numerators over one positive denominator, in
 * ascending order of column index. A <em>position</em> counts the nonzero entries from 0.
 */
public final class SparseVector {
  static final SparseVector EMPTY = new SparseVector(new int[0], new BigInteger[0], BigInteger.ONE);

  private final int[] indices;
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  private SparseVector(int[] indices, BigInteger[] numerators, BigInteger denominator) {
    this.indices = indices;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of nonzero entries. */
  public int nonzeros() {
    return indices.length;
  }

  /** Returns the column index of the entry at a position. */
  public int index(int position) {
    return indices[position];
  }

  /** Returns the numerator, over {@link #denominator()}, of the entry at a position. */
  public BigInteger numerator(int position) {
    return numerators[position];
  }

  /** Returns the entry at a position, in lowest terms. */
  public BigFraction value(int position) {
    return Fractions.of(numerators[position], denominator);
  }

  /** Returns the positive denominator that all entries share; it need not be the least one. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the coefficient of a column, which is zero if it has no entry. */
  public BigFraction coefficient(Column column) {
    int position = Arrays.binarySearch(indices, column.index());
    return position < 0 ? BigFraction.ZERO : value(position);
  }

  /** Returns the scalar product, in lowest terms. */
  public BigFraction dot(RationalVector vector) {
    return Fractions.of(dotNumerator(vector), denominator.multiply(vector.denominator()));
  }

  /** Returns the scalar product times both denominators, which takes no gcd. */
  public BigInteger dotNumerator(RationalVector vector) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < indices.length; k++) {
      if (vector.signum(indices[k]) != 0) {
        sum = sum.add(numerators[k].multiply(vector.numerator(indices[k])));
      }
    }
    return sum;
  }

  /** Compares values, whatever the denominators. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseVector that
        && Arrays.equals(indices, that.indices)
        && RationalVector.of(numerators, denominator)
            .equals(RationalVector.of(that.numerators, that.denominator));
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(indices) + RationalVector.of(numerators, denominator).hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int k = 0; k < indices.length; k++) {
      text.add(indices[k] + ": " + Fractions.text(value(k)));
    }
    return text.toString();
  }

  /** Collects terms in any order. Terms of one column add up, and zeros are dropped. */
  public static final class Builder {
    private record Term(int index, BigInteger numerator, BigInteger denominator) {}

    private static final Comparator<Term> BY_INDEX = Comparator.comparingInt(Term::index);

    private final List<Term> terms = new ArrayList<>();
    private SparseVector base = EMPTY;

    private Builder() {}

    /** Adds a value to a column. */
    public Builder add(int index, BigFraction value) {
      BigFraction normal = Fractions.normal(value);
      return add(index, normal.getNumerator(), normal.getDenominator());
    }

    /** Adds a quotient with a positive denominator to a column, without reducing it. */
    public Builder add(int index, BigInteger numerator, BigInteger denominator) {
      if (index < 0) {
        throw new IllegalArgumentException("the column index " + index + " is negative");
      }
      Fractions.requirePositive(denominator);
      if (numerator.signum() != 0) {
        terms.add(new Term(index, numerator, denominator));
      }
      return this;
    }

    /** Adds a whole vector. */
    public Builder add(SparseVector vector) {
      if (base.nonzeros() == 0) {
        base = vector;
      } else {
        spread(vector);
      }
      return this;
    }

    private void spread(SparseVector vector) {
      for (int k = 0; k < vector.nonzeros(); k++) {
        terms.add(new Term(vector.indices[k], vector.numerators[k], vector.denominator));
      }
    }

    /** Returns the sum of the terms so far. */
    public SparseVector build() {
      if (!terms.isEmpty()) {
        spread(base);
        base = sumOfTerms();
        terms.clear();
      }
      return base;
    }

    private SparseVector sumOfTerms() {
      terms.sort(BY_INDEX);
      BigInteger common = BigInteger.ONE;
      for (Term term : terms) {
        common = Fractions.lcm(common, term.denominator);
      }
      int[] indices = new int[terms.size()];
      BigInteger[] numerators = new BigInteger[terms.size()];
      int count = 0;
      for (Term term : terms) {
        BigInteger value =
            term.denominator.equals(common)
                ? term.numerator
                : term.numerator.multiply(common.divide(term.denominator));
        if (count > 0 && indices[count - 1] == term.index) {
          value = value.add(numerators[--count]);
        }
        if (value.signum() != 0) {
          indices[count] = term.index;
          numerators[count++] = value;
        }
      }
      return new SparseVector(
          Arrays.copyOf(indices, count), Arrays.copyOf(numerators, count), common);
    }
  }
}
