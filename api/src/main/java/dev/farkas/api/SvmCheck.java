package dev.farkas.api;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The verifier's conditions for a support vector machine. Messages count points from 1. */
final class SvmCheck {
  private final SvmProblem problem;
  private final Runnable checkpoint;

  SvmCheck(SvmProblem problem, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    this.problem = problem;
  }

  Optional<String> objection(SvmOutcome outcome) {
    if (outcome instanceof SvmOutcome.Separable separable) {
      return notBest(separable.weights(), separable.bias(), separable.multipliers(), null);
    }
    if (outcome instanceof SvmOutcome.Inseparable inseparable) {
      return unfit(inseparable.multipliers()).or(() -> notCancelling(inseparable.multipliers()));
    }
    return Optional.empty();
  }

  Optional<String> objection(SoftMarginOutcome outcome) {
    if (outcome.cost().signum() <= 0) {
      return Optional.of("the cost is not positive");
    }
    return outcome instanceof SoftMarginOutcome.Optimal best
        ? notBest(best.weights(), best.bias(), best.multipliers(), best.cost())
        : Optional.empty();
  }

  private Optional<String> unfit(RationalVector multipliers) {
    int points = problem.points().size();
    if (multipliers.size() != points) {
      return Optional.of(
          "there are " + multipliers.size() + " multipliers for " + points + " points");
    }
    BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO};
    for (int i = 0; i < points; i++) {
      if (multipliers.signum(i) < 0) {
        return Optional.of("the multiplier of point " + (i + 1) + " is negative");
      }
      int side = problem.sign(i) > 0 ? 0 : 1;
      sums[side] = sums[side].add(multipliers.numerator(i));
    }
    if (sums[0].signum() == 0 && sums[1].signum() == 0) {
      return Optional.of("all multipliers are zero");
    }
    return problem.throughOrigin() || sums[0].equals(sums[1])
        ? Optional.empty()
        : Optional.of("the multipliers of the two classes do not have equal sums");
  }

  private Optional<String> notCancelling(RationalVector multipliers) {
    return sum(multipliers, problem::sign).equals(RationalVector.zeros(problem.features()))
        ? Optional.empty()
        : Optional.of("the multipliers show no common point of the two hulls");
  }

  /** Checks a separator, whose margin is hard if there is no cost. */
  private Optional<String> notBest(
      RationalVector weights,
      BigFraction bias,
      RationalVector multipliers,
      @Nullable BigFraction cost) {
    Optional<String> objection = unfit(multipliers);
    if (objection.isPresent()) {
      return objection;
    }
    if (weights.size() != problem.features()) {
      return Optional.of(
          "there are " + weights.size() + " weights for " + problem.features() + " features");
    }
    if (problem.throughOrigin() && bias.signum() != 0) {
      return Optional.of("the bias is not 0, so the separator misses the origin");
    }
    Separator separator = new Separator(weights, bias);
    for (int i = 0; i < problem.points().size(); i++) {
      checkpoint.run();
      int beyond = problem.sign(i) * separator.compare(problem.points().get(i), problem.sign(i));
      int overCost =
          cost == null
              ? -1
              : multipliers
                  .numerator(i)
                  .multiply(cost.getDenominator())
                  .compareTo(cost.getNumerator().multiply(multipliers.denominator()));
      if (overCost > 0) {
        return Optional.of("the multiplier of point " + (i + 1) + " exceeds the cost");
      }
      if (beyond < 0 && overCost < 0) {
        return Optional.of(
            "point "
                + (i + 1)
                + " is on the wrong side of its margin"
                + (cost == null ? "" : ", but its multiplier is not the cost"));
      }
      if (beyond > 0 && multipliers.signum(i) > 0) {
        return Optional.of("point " + (i + 1) + " has a multiplier, but is not on its margin");
      }
    }
    return sum(multipliers, problem::sign).equals(weights)
        ? Optional.empty()
        : Optional.of("the weights are not the sum of the points that the multipliers give");
  }

  /** Returns the mean of the positive points under these multipliers. */
  RationalVector positiveMean(RationalVector multipliers) {
    BigInteger total = BigInteger.ZERO;
    for (int i = 0; i < multipliers.size(); i++) {
      total = problem.sign(i) > 0 ? total.add(multipliers.numerator(i)) : total;
    }
    return sum(
        RationalVector.of(multipliers.numerators(), total), i -> Math.max(0, problem.sign(i)));
  }

  /** Returns the sum of multiplier · factor · point. */
  private RationalVector sum(RationalVector multipliers, IntUnaryOperator factor) {
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < multipliers.size(); i++) {
      if (multipliers.signum(i) != 0) {
        common = Fractions.lcm(common, problem.points().get(i).denominator());
      }
    }
    BigInteger[] sum = RationalVector.zeros(problem.features()).numerators();
    for (int i = 0; i < multipliers.size(); i++) {
      if (multipliers.signum(i) != 0) {
        checkpoint.run();
        SparseVector point = problem.points().get(i);
        BigInteger weight =
            multipliers
                .numerator(i)
                .multiply(common.divide(point.denominator()))
                .multiply(BigInteger.valueOf(factor.applyAsInt(i)));
        for (int k = 0; k < point.nonzeros(); k++) {
          sum[point.index(k)] = sum[point.index(k)].add(weight.multiply(point.numerator(k)));
        }
      }
    }
    return RationalVector.of(sum, common.multiply(multipliers.denominator()));
  }

  static BigInteger squaredNumerators(RationalVector vector) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < vector.size(); j++) {
      sum = sum.add(vector.numerator(j).pow(2));
    }
    return sum;
  }
}
