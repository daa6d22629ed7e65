package dev.farkas.api;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A long vector whose numerators and denominator have lost the same low bits. Each then errs by
 * under one unit, so a row or reduced cost errs by less than the sum of the sizes of its numbers.
 * One that is further than that from zero has its true sign, for the price of short products.
 */
final class LeadingBits {
  /** Kept beyond the error, and the least that is worth dropping. */
  private static final int SPARE_BITS = 100;

  private static final int LEAST_DROP = 400;

  final RationalVector vector;
  private final int errorBits;

  private LeadingBits(RationalVector whole, int drop, int errorBits) {
    this.errorBits = errorBits;
    BigInteger[] numerators = whole.numerators();
    for (int k = 0; k < numerators.length; k++) {
      numerators[k] = numerators[k].shiftRight(drop);
    }
    vector = RationalVector.of(numerators, whole.denominator().shiftRight(drop));
  }

  /** Cuts a point or duals of a program, unless they are too short for that to pay. */
  static Optional<LeadingBits> of(RationalVector whole, LinearProgram program) {
    int length = whole.denominator().bitLength() - SPARE_BITS;
    if (length < LEAST_DROP) {
      return Optional.empty();
    }
    int errorBits = longest(program) + BigInteger.valueOf(whole.size() + 1L).bitLength();
    return length - errorBits < LEAST_DROP
        ? Optional.empty()
        : Optional.of(new LeadingBits(whole, length - errorBits, errorBits));
  }

  /** No cost, coefficient or side is greater in size than 2 to this power. */
  private static int longest(LinearProgram program) {
    int bits = longest(program.cost());
    for (Row row : program.rows()) {
      bits = Math.max(bits, longest(row.coefficients()));
      bits = Math.max(bits, Math.max(bits(row.sides().lower()), bits(row.sides().upper())));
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

  private static int bits(Optional<BigFraction> end) {
    return end.isPresent() ? end.get().getNumerator().bitLength() : 0;
  }

  /**
   * Returns the true sign of a quantity, or 0 if these bits cannot tell. At this vector it is the
   * numerator over the scale and the vector's denominator.
   */
  int sign(BigInteger numerator, BigInteger scale) {
    return numerator.bitLength() - scale.bitLength() > errorBits ? numerator.signum() : 0;
  }
}
