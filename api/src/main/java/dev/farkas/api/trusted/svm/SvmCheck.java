package dev.farkas.api.trusted.svm;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The conditions of optimality for a support vector machine. Messages count points from 1. */
public final class SvmCheck {
  private final SvmProblem problem;
  private final Runnable checkpoint;

  public SvmCheck(SvmProblem problem, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    this.problem = problem;
  }

  public Optional<String> objection(SvmOutcome outcome) {
    if (outcome instanceof SvmOutcome.Separable best) {
      return notBest(best.weights(), Quotient.of(best.bias()), best.multipliers(), null);
    }
    if (outcome instanceof SvmOutcome.Inseparable inseparable) {
      return unfit(inseparable.multipliers()).or(() -> notCancelling(inseparable.multipliers()));
    }
    return Optional.empty();
  }

  public Optional<String> objection(SoftMarginOutcome outcome) {
    Quotient cost = Quotient.of(outcome.cost());
    if (cost.signum() <= 0) {
      return Optional.of("the cost is not positive");
    }
    return outcome instanceof SoftMarginOutcome.Optimal best
        ? notBest(best.weights(), Quotient.of(best.bias()), best.multipliers(), cost)
        : Optional.empty();
  }

  private Optional<String> unfit(RationalVector multipliers) {
    int points = problem.points().size();
    if (multipliers.size() != points) {
      return Optional.of(
          "there are " + multipliers.size() + " multipliers for " + points + " points");
    }
    boolean any = false;
    BigInteger balance = BigInteger.ZERO;
    for (int i = 0; i < points; i++) {
      if (multipliers.signum(i) < 0) {
        return Optional.of("the multiplier of point " + (i + 1) + " is negative");
      }
      any |= multipliers.signum(i) != 0;
      balance = balance.add(signed(multipliers, i));
    }
    if (!any) {
      return Optional.of("all multipliers are zero");
    }
    return problem.throughOrigin() || balance.signum() == 0
        ? Optional.empty()
        : Optional.of("the multipliers of the two classes do not have equal sums");
  }

  private Optional<String> notCancelling(RationalVector multipliers) {
    return sumsTo(multipliers, RationalVector.zeros(problem.features()))
        ? Optional.empty()
        : Optional.of("the multipliers show no common point of the two hulls");
  }

  /** Checks a separator, whose margin is hard if there is no cost. */
  private Optional<String> notBest(
      RationalVector weights, Quotient bias, RationalVector multipliers, @Nullable Quotient cost) {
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
    Hyperplane separator = new Hyperplane(weights, bias);
    for (int i = 0; i < problem.points().size(); i++) {
      checkpoint.run();
      int side = separator.compare(problem.points().get(i), problem.sign(i));
      int overCost = cost == null ? -1 : Vectors.entry(multipliers, i).compare(cost);
      if (overCost > 0) {
        return Optional.of("the multiplier of point " + (i + 1) + " exceeds the cost");
      }
      if (side == -problem.sign(i) && overCost < 0) {
        return Optional.of(
            "point "
                + (i + 1)
                + " is on the wrong side of its margin"
                + (cost == null ? "" : ", but its multiplier is not the cost"));
      }
      if (side == problem.sign(i) && multipliers.signum(i) != 0) {
        return Optional.of("point " + (i + 1) + " has a multiplier, but is not on its margin");
      }
    }
    return sumsTo(multipliers, weights)
        ? Optional.empty()
        : Optional.of("the weights are not the sum of the points that the multipliers give");
  }

  /** Tells whether the sum of multiplier · sign · point is a vector. */
  private boolean sumsTo(RationalVector multipliers, RationalVector target) {
    BigInteger[] weights = new BigInteger[multipliers.size()];
    Arrays.setAll(weights, i -> signed(multipliers, i));
    RationalVector sum =
        Vectors.combination(
            problem.points()::get,
            RationalVector.of(weights, multipliers.denominator()),
            target.size(),
            j -> true,
            checkpoint);
    return IntStream.range(0, target.size())
        .allMatch(j -> Vectors.entry(sum, j).compare(Vectors.entry(target, j)) == 0);
  }

  private BigInteger signed(RationalVector multipliers, int point) {
    return multipliers.numerator(point).multiply(BigInteger.valueOf(problem.sign(point)));
  }
}
