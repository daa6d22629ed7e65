package dev.farkas.solver.branch.relax;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.Outward;
import dev.farkas.solver.branch.deduce.Terms;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Terms without their fixed columns, as integers with no common factor. The given terms are these
 * over the scale, plus the offset.
 *
 * @param scale positive, unless that would leave a single term negative
 */
public record Reduction(Terms terms, BigFraction scale, BigFraction offset) {
  /** Takes out the columns that have a fixed value. */
  public static Reduction of(
      SparseVector given,
      IntFunction<@Nullable BigFraction> fixed,
      boolean[] integer,
      boolean mayTurn) {
    Ratio offset = Ratio.ZERO;
    int[] kept = new int[given.nonzeros()];
    int count = 0;
    BigInteger common = BigInteger.ZERO;
    for (int k = 0; k < kept.length; k++) {
      BigFraction value = fixed.apply(given.index(k));
      if (value == null) {
        kept[count++] = k;
        common = common.equals(BigInteger.ONE) ? common : Gcd.of(common, given.numerator(k));
      } else if (value.signum() != 0) {
        offset = offset.plus(Ratio.of(value).times(Ratio.of(given.numerator(k))));
      }
    }
    common = count == 1 && mayTurn ? given.numerator(kept[0]) : common.max(BigInteger.ONE);
    SparseVector whole = given;
    if (count < kept.length
        || !common.equals(BigInteger.ONE)
        || !given.denominator().equals(BigInteger.ONE)) {
      SparseVector.Builder builder = SparseVector.builder();
      for (int k = 0; k < count; k++) {
        builder.add(
            given.index(kept[k]),
            BigMath.divideExact(given.numerator(kept[k]), common),
            BigInteger.ONE);
      }
      whole = builder.build();
    }
    return new Reduction(
        Terms.of(whole, integer),
        Ratio.of(given.denominator()).over(Ratio.of(common)).toFraction(),
        offset.over(Ratio.of(given.denominator())).toFraction());
  }

  /**
   * Proves what a fact about the given terms says of these, rounded if their sum is an integer. The
   * result has the denominator 1, even if the given terms have these values over another.
   */
  public Fact restate(Fact given, Domain domain) {
    Inequality old = given.claim();
    boolean isLower = old.isLower() == scale.signum() > 0;
    BigFraction side = old.side().subtract(offset).multiply(scale);
    Inequality claim =
        Outward.claim(
            terms.exact(), isLower, terms.integral ? Outward.inward(side, isLower) : side);
    if (claim.equals(old) && Terms.isWhole(old.terms())) {
      return given;
    }
    Combination reason = new Combination().within(domain.box());
    if (scale.equals(BigFraction.ONE)) {
      reason.plus(1, given);
    } else {
      reason.plus(scale, given);
    }
    return terms.integral ? domain.proof.round(claim, reason) : domain.proof.combine(claim, reason);
  }

  /** Proves what a lower side of these terms says of the given ones. */
  public Fact restore(Fact atLeast, SparseVector given, Domain domain) {
    if (atLeast.claim().isContradiction()) {
      return atLeast;
    }
    return domain.proof.combine(
        Inequality.atLeast(given, atLeast.claim().side().divide(scale).add(offset)),
        new Combination().plus(scale.reciprocal(), atLeast).within(domain.box()));
  }
}
