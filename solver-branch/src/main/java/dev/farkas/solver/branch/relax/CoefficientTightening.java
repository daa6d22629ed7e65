package dev.farkas.solver.branch.relax;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.Outward;
import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Cuts down the coefficients of the integer columns of which one step alone satisfies a row, as
 * that of a big M is. The new row holds if all those columns are at their worst ends, and if one is
 * not.
 *
 * @see "Savelsbergh, ORSA Journal on Computing 6(4), 1994"
 */
final class CoefficientTightening {
  private static final int LONGEST_DENOMINATOR = 20;

  /** A coefficient must exceed the shortfall by more than one part in so many. */
  private static final BigInteger WORTHWHILE = BigInteger.valueOf(1000);

  private CoefficientTightening() {}

  /**
   * Returns the tighter row as a lower side, or null if there is none.
   *
   * @param shortfall by how much the row fails with every column at its worst end
   */
  static @Nullable Fact of(Fact row, Ratio shortfall, Domain domain) {
    Ratio reduced = shortfall.reduced();
    BigFraction cap =
        reduced.denominator().bitLength() <= LONGEST_DENOMINATOR
            ? reduced.toFraction()
            : Outward.inward(reduced.toFraction(), true);
    BigInteger bar =
        cap.getNumerator().add(cap.getNumerator().divide(WORTHWHILE)).divide(cap.getDenominator());
    SparseVector terms = row.claim().terms();
    if (IntStream.range(0, terms.nonzeros()).noneMatch(k -> exceeds(terms, k, bar, domain))) {
      return null;
    }
    int way = row.claim().isLower() ? 1 : -1;
    SparseVector.Builder tighter = SparseVector.builder();
    SparseVector.Builder steps = SparseVector.builder();
    BigFraction side = row.claim().side().multiply(way);
    BigFraction atEnds = BigFraction.ZERO;
    BigFraction largest = BigFraction.ZERO;
    for (int k = 0; k < terms.nonzeros(); k++) {
      int j = terms.index(k);
      BigFraction value = terms.value(k).multiply(way);
      if (exceeds(terms, k, bar, domain)) {
        int sign = value.signum();
        BigFraction end =
            Objects.requireNonNull(domain.end(j, sign > 0)).exactValue().multiply(sign);
        BigFraction excess = value.abs().subtract(cap);
        steps.add(j, BigFraction.of(sign));
        atEnds = atEnds.add(end);
        side = side.subtract(excess.multiply(end));
        largest = excess.compareTo(largest) > 0 ? excess : largest;
        value = cap.multiply(sign);
      }
      tighter.add(j, value);
    }
    IntegerProof proof = domain.proof;
    Inequality claim = Inequality.atLeast(tighter.build(), side);
    Fact none = proof.assume(Inequality.atMost(steps.build(), atEnds));
    Fact some = proof.assume(Inequality.atLeast(steps.build(), atEnds.add(1)));
    Combination byRow = new Combination().plus(way, row).plus(largest.negate(), none);
    return proof.join(
        claim,
        proof.combine(claim, byRow.within(domain.box())),
        none,
        proof.combine(claim, new Combination().plus(cap, some).within(domain.box())),
        some);
  }

  private static boolean exceeds(SparseVector terms, int k, BigInteger bar, Domain domain) {
    return domain.integer[terms.index(k)] && terms.numerator(k).abs().compareTo(bar) > 0;
  }
}
