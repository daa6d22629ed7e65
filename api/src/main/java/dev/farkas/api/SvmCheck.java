package dev.farkas.api;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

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
      return unfit(separable.multipliers()).or(() -> notWidest(separable));
    }
    if (outcome instanceof SvmOutcome.Inseparable inseparable) {
      return unfit(inseparable.multipliers()).or(() -> notCancelling(inseparable.multipliers()));
    }
    return Optional.empty();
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

  private Optional<String> notWidest(SvmOutcome.Separable claim) {
    RationalVector weights = claim.weights();
    if (weights.size() != problem.features()) {
      return Optional.of(
          "there are " + weights.size() + " weights for " + problem.features() + " features");
    }
    if (problem.throughOrigin() && claim.bias().signum() != 0) {
      return Optional.of("the bias is not 0, so the separator misses the origin");
    }
    // Both sides of w·x + b = ±1, times the denominators of w and b, but for the point's own.
    BigInteger common = Fractions.lcm(weights.denominator(), claim.bias().getDenominator());
    BigInteger stretch = common.divide(weights.denominator());
    BigInteger bias =
        claim.bias().getNumerator().multiply(common.divide(claim.bias().getDenominator()));
    BigInteger upper = common.subtract(bias);
    BigInteger lower = common.add(bias).negate();
    for (int i = 0; i < problem.points().size(); i++) {
      checkpoint.run();
      SparseVector point = problem.points().get(i);
      BigInteger edge = (problem.sign(i) > 0 ? upper : lower).multiply(point.denominator());
      int beyond = problem.sign(i) * point.dotNumerator(weights).multiply(stretch).compareTo(edge);
      if (beyond < 0) {
        return Optional.of("point " + (i + 1) + " is on the wrong side of its margin");
      }
      if (beyond > 0 && claim.multipliers().signum(i) > 0) {
        return Optional.of("point " + (i + 1) + " has a multiplier, but is not on its margin");
      }
    }
    return sum(claim.multipliers(), problem::sign).equals(weights)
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
