package dev.farkas.solver.branch.proof;

import dev.farkas.api.Combination;
import dev.farkas.api.Inequality;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.AffineForm;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Lemma;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a presolved program minimises, and how that bounds the cost that was asked for: the cost is
 * at least the terms over the scale, plus the offset. Postsolve attains that.
 *
 * @param scale positive
 * @param link the facts whose weighted sum says so
 */
public record Objective(
    Terms terms, Ratio scale, Ratio offset, List<Premise> link, AffineForm cost, Steps steps) {
  /** A weighted fact. */
  public record Premise(Ratio weight, Deduction proof) {}

  /** Returns the objective of a search that minimises just these terms. */
  public static Objective of(Terms terms, Steps steps) {
    AffineForm cost = steps.columnMap.of(steps.isOn() ? terms : Terms.NONE);
    return new Objective(terms, Ratio.of(BigInteger.ONE), Ratio.ZERO, List.of(), cost, steps);
  }

  public Ratio costAt(Ratio value) {
    return value.over(scale).plus(offset).reduced();
  }

  public Ratio valueAt(Ratio ofCost) {
    return ofCost.minus(offset).times(scale).reduced();
  }

  /** Turns a lower side of the terms into one of the cost. A contradiction stays as it is. */
  public Deduction toCost(Deduction atLeast) {
    return steps.defer(
        () -> {
          Lemma lemma = atLeast.lemma();
          if (lemma.claim().isContradiction()) {
            return lemma;
          }
          Ratio side = costAt(steps.columnMap.of(terms).side(lemma.claim()));
          return withLink(
              cost.claim(true, side),
              Ratio.of(BigInteger.ONE),
              scale.toFraction().reciprocal(),
              lemma);
        });
  }

  /** Turns an upper side of the cost into one of the terms. */
  End fromCost(End atMost) {
    Ratio side = valueAt(atMost.value());
    return new End(
        side,
        steps.defer(
            () ->
                withLink(
                    steps.claim(terms, false, side),
                    scale.negate(),
                    scale.toFraction(),
                    atMost.proof().lemma())));
  }

  /** Returns it with other steps about the same columns. */
  public Objective with(Steps others) {
    return new Objective(terms, scale, offset, link, cost, others);
  }

  private Lemma withLink(Inequality claim, Ratio factor, BigFraction weight, Lemma lemma) {
    link.forEach(premise -> premise.proof.lemma());
    return steps.derive(
        claim,
        false,
        () -> {
          Combination sum = new Combination();
          for (Premise premise : link) {
            sum.plus(premise.weight.times(factor).toFraction(), premise.proof.lemma().fact());
          }
          return sum.plus(weight, lemma.fact());
        });
  }
}
