package dev.farkas.api;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** An inequality whose numbers are held in machine words, as far as they are short integers. */
final class WordRow {
  /** The most bits of a word, which leaves room for its negation. */
  static final int BITS = Long.SIZE - 2;

  final int[] columns;
  final long[] values;

  /** A bound on the bits of every term, which is above {@link #BITS} if they are no words. */
  final int bits;

  final boolean hasWordSide;
  final long side;

  /** The column that this is a bound of, or -1. */
  final int boundOf;

  WordRow(Inequality claim) {
    SparseVector terms = claim.terms();
    columns = new int[terms.nonzeros()];
    values = new long[columns.length];
    int longest = terms.denominator().equals(BigInteger.ONE) ? 0 : Long.SIZE;
    for (int k = 0; k < columns.length; k++) {
      columns[k] = terms.index(k);
      values[k] = terms.numerator(k).longValue();
      longest = Math.max(longest, terms.numerator(k).bitLength() + 1);
    }
    bits = longest;
    BigFraction end = claim.side();
    hasWordSide =
        end.getDenominator().equals(BigInteger.ONE) && end.getNumerator().bitLength() < BITS;
    side = end.getNumerator().longValue();
    boundOf =
        columns.length == 1 && terms.numerator(0).equals(terms.denominator()) ? columns[0] : -1;
  }
}
