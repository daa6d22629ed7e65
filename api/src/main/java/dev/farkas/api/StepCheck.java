package dev.farkas.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The verifier's rules for the steps of an integer proof. */
final class StepCheck {
  private final IntegerProgram program;
  private final IntegerProof proof;
  private final int columns;
  private final WordPremiseSum.Scratch wordScratch;
  private final @Nullable BigInteger[] longScratch;
  private final List<Fact> union = new ArrayList<>();
  private long unions;

  StepCheck(IntegerProgram program, IntegerProof proof) {
    this.program = program;
    this.proof = proof;
    columns = program.relaxation().columns().size();
    wordScratch = new WordPremiseSum.Scratch(columns);
    longScratch = new BigInteger[columns];
  }

  /** Checks that a sum gives a claim, and lists its facts and then the bounds that it took. */
  PremiseSum requireSum(Inequality claim, Combination reason, boolean rounds, List<Fact> premises) {
    requireColumns(claim);
    int way = 0;
    for (int k = 0; k < reason.size; k++) {
      Fact fact = reason.facts[k];
      requireOwn(fact);
      int own = reason.doubles[k] > 0 ? fact.claim().sign() : -fact.claim().sign();
      require(way != -own, "the weighted premises point different ways");
      way = own;
      premises.add(fact);
    }
    PremiseSum sum = sum(reason, claim);
    Combination.Box box = reason.box;
    if (way != -claim.sign() && (sum.count == 0 || box != null)) {
      for (int k = 0; k < sum.count; k++) {
        boolean isLower = sum.remainderSign(k) == claim.sign();
        Fact bound = boundIn(Objects.requireNonNull(box), sum.columns[k], isLower);
        sum.cancel(k, bound);
        premises.add(bound);
      }
      require(
          !rounds || isWhole(claim.terms()), "only whole terms in integer columns can be rounded");
      require(reaches(sum, claim, rounds), "the sum of the premises is weaker than the claim");
      return sum;
    }
    PremiseSum alone = sum(reason, Inequality.CONTRADICTION);
    require(
        alone.count == 0 && alone.compareSide(BigFraction.ZERO) * way > 0,
        sum.count == 0
            ? "the sum of the premises points the other way"
            : "the sum of the premises has other terms than the claim");
    return alone;
  }

  private PremiseSum sum(Combination reason, Inequality claim) {
    PremiseSum quick = WordPremiseSum.of(reason, new WordRow(claim), wordScratch);
    return quick == null ? new LongPremiseSum(reason, claim.terms(), longScratch) : quick;
  }

  private Fact boundIn(Combination.Box box, int column, boolean isLower) {
    Fact bound = box.bound(column, isLower);
    if (bound == null || bound.words().boundOf != column || bound.claim().isLower() != isLower) {
      throw new IllegalArgumentException(
          "the step needs "
              + (isLower ? "a lower" : "an upper")
              + " bound of column '"
              + program.relaxation().columns().get(column).name()
              + "'");
    }
    requireOwn(bound);
    return bound;
  }

  private static boolean reaches(PremiseSum sum, Inequality claim, boolean rounds) {
    int sign = claim.sign();
    if (claim.isContradiction()) {
      return sum.compareSide(BigFraction.ZERO) == sign;
    }
    if (!rounds) {
      return sum.compareSide(claim.side()) != -sign;
    }
    // The sum must exclude the last integer that the claim excludes.
    BigInteger below = claim.side().getDenominator();
    BigInteger inward = claim.side().getNumerator().multiply(BigInteger.valueOf(sign));
    BigInteger shortOf = inward.subtract(BigInteger.ONE);
    BigInteger excluded = shortOf.subtract(shortOf.mod(below)).divide(below);
    return sum.compareSide(BigFraction.of(sign > 0 ? excluded : excluded.negate())) == sign;
  }

  /** Checks that two branches give a claim, and returns the assumptions that remain. */
  Fact[] requireJoin(Inequality claim, Fact one, Fact oneBranch, Fact other, Fact otherBranch) {
    requireColumns(claim);
    List.of(one, oneBranch, other, otherBranch).forEach(this::requireOwn);
    Inequality first = oneBranch.claim();
    Inequality second = otherBranch.claim();
    require(
        first.isLower() != second.isLower()
            && first.terms().equals(second.terms())
            && isWhole(first.terms())
            && first.side().getDenominator().equals(BigInteger.ONE)
            && second.side().getDenominator().equals(BigInteger.ONE)
            && first
                .side()
                .getNumerator()
                .subtract(second.side().getNumerator())
                .equals(BigInteger.valueOf(first.sign())),
        "the two branches do not cover the integers");
    require(
        one.claim().dominates(claim) && other.claim().dominates(claim),
        "the claim does not hold in both branches");
    unions++;
    collect(one, oneBranch);
    collect(other, otherBranch);
    return takeUnion();
  }

  Fact[] assumptionsOf(List<Fact> premises) {
    unions++;
    for (Fact premise : premises) {
      collect(premise, null);
    }
    return takeUnion();
  }

  @SuppressWarnings("ReferenceEquality") // Two assumptions of the same claim are still two.
  private void collect(Fact fact, @Nullable Fact discharged) {
    for (Fact assumption : fact.assumptions) {
      if (assumption.mark != unions && assumption != discharged) {
        assumption.mark = unions;
        union.add(assumption);
      }
    }
  }

  private Fact[] takeUnion() {
    Fact[] all = union.toArray(Fact.NONE);
    union.clear();
    return all;
  }

  /** Tells whether terms sum to an integer at every integer point. */
  boolean isWhole(SparseVector terms) {
    BigInteger below = terms.denominator();
    for (int k = 0; k < terms.nonzeros(); k++) {
      if (!program.isInteger(terms.index(k))
          || !(below.equals(BigInteger.ONE) || terms.numerator(k).mod(below).signum() == 0)) {
        return false;
      }
    }
    return true;
  }

  void requireColumns(Inequality claim) {
    SparseVector terms = claim.terms();
    require(
        terms.nonzeros() == 0 || terms.index(terms.nonzeros() - 1) < columns,
        "the claim has a column that the program lacks");
  }

  @SuppressWarnings("ReferenceEquality") // Another proof may have had another best point.
  void requireOwn(Fact fact) {
    require(fact.proof == proof, "a premise belongs to another proof");
  }

  static void require(boolean holds, String why) {
    if (!holds) {
      throw new IllegalArgumentException(why);
    }
  }
}
