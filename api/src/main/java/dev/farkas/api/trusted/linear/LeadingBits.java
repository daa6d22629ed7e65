package dev.farkas.api.trusted.linear;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * A long vector whose numerators and denominator have lost the same low bits. Each then errs by
 * under one unit, so a row or reduced cost errs by less than the sum of the sizes of its numbers.
 * One that is further than that from zero has its true sign, for the price of short products.
 * Without that, a dense 250 × 4,000 program of 16-digit decimals takes 13% longer in all.
 *
 * @param errorBits that sum is at most 2 to this power
 */
record LeadingBits(RationalVector vector, int errorBits) {
  /** Kept beyond the error, and the least that is worth dropping. */
  private static final int SPARE_BITS = 100;

  private static final int LEAST_DROP = 400;

  /** Cuts a point or duals of a program, unless they are too short for that to pay. */
  static Optional<LeadingBits> of(RationalVector whole, LinearProgram program) {
    int length = whole.denominator().bitLength() - SPARE_BITS;
    if (length < LEAST_DROP) {
      return Optional.empty();
    }
    int errorBits = longest(program) + BigInteger.valueOf(whole.size() + 1L).bitLength();
    int drop = length - errorBits;
    if (drop < LEAST_DROP) {
      return Optional.empty();
    }
    BigInteger[] numerators = new BigInteger[whole.size()];
    Arrays.setAll(numerators, k -> whole.numerator(k).shiftRight(drop));
    return Optional.of(
        new LeadingBits(
            RationalVector.of(numerators, whole.denominator().shiftRight(drop)), errorBits));
  }

  /** No cost, coefficient or side is greater in size than 2 to this power. */
  private static int longest(LinearProgram program) {
    int bits = longest(program.cost());
    for (Row row : program.rows()) {
      bits = Math.max(bits, longest(row.coefficients()));
      bits = Math.max(bits, Math.max(bits(row.sides(), true), bits(row.sides(), false)));
    }
    return bits;
  }

  private static int longest(SparseVector terms) {
    int bits = 0;
    for (int k = 0; k < terms.nonzeros(); k++) {
      bits = Math.max(bits, terms.numerator(k).bitLength());
    }
    return bits;
  }

  private static int bits(Interval sides, boolean isLower) {
    return RowsAndColumns.end(sides, isLower).orElse(Quotient.ZERO).numerator().bitLength();
  }

  /**
   * Returns the true sign of a quantity, or 0 if these bits cannot tell. Its value here must be
   * over a multiple of this vector's denominator.
   */
  int sign(Quotient value) {
    BigInteger scale = value.denominator().divide(vector.denominator());
    return value.numerator().bitLength() - scale.bitLength() > errorBits ? value.signum() : 0;
  }
}
