package dev.farkas.solver.branch.proof;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.Deduction;
import dev.farkas.solver.branch.domain.End;
import dev.farkas.solver.branch.domain.Form;
import dev.farkas.solver.branch.domain.Terms;
import java.math.BigInteger;
import java.util.List;

/**
 * What a presolved program minimises, and how that bounds the cost that was asked for: the cost is
 * at least the terms over the scale, plus the offset. Postsolve attains that.
 *
 * @param scale positive
 * @param link the facts whose weighted sum says so
 */
public record Objective(
    Terms terms, Ratio scale, Ratio offset, List<Premise> link, Form cost, Steps steps) {
  /** A weighted fact. */
  public record Premise(Ratio weight, Deduction proof) {}

  /** Returns the objective of a search that minimises just these terms. */
  public static Objective of(Terms terms, Steps steps) {
    Form cost = steps.meanings.of(steps.isOn() ? terms : Terms.NONE);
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
          Fact fact = atLeast.fact();
          if (fact.claim().isContradiction()) {
            return fact;
          }
          Ratio side = costAt(steps.meanings.of(terms).side(fact.claim()));
          Combination sum = linkTimes(Ratio.of(BigInteger.ONE));
          return steps
              .proof()
              .combine(cost.claim(true, side), sum.plus(scale.toFraction().reciprocal(), fact));
        });
  }

  /** Turns an upper side of the cost into one of the terms. */
  End fromCost(End atMost) {
    Ratio side = valueAt(atMost.value());
    return new End(
        side,
        steps.defer(
            () ->
                steps
                    .proof()
                    .combine(
                        steps.claim(terms, false, side),
                        linkTimes(scale.negate())
                            .plus(scale.toFraction(), atMost.proof().fact()))));
  }

  private Combination linkTimes(Ratio factor) {
    Combination sum = new Combination();
    for (Premise premise : link) {
      sum.plus(premise.weight.times(factor).toFraction(), premise.proof.fact());
    }
    return sum;
  }
}
