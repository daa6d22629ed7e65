package dev.farkas.api.trusted.integer;

import dev.farkas.api.Inequality;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;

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
    Quotient end = Inequalities.side(claim);
    hasWordSide = end.denominator().equals(BigInteger.ONE) && end.numerator().bitLength() < BITS;
    side = end.numerator().longValue();
  }

  /** Returns the words of a premise, which it keeps from its first use on. */
  static WordRow of(Sequent premise) {
    if (premise.words == null) {
      premise.words = new WordRow(premise.claim);
    }
    return premise.words;
  }
}
