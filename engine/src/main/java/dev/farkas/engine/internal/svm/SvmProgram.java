package dev.farkas.engine.internal.svm;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SparseVector;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A support vector machine as a quadratic program, and the way back. It has a row for each point.
 * Its columns are the weights of the features that some point has, the bias, and for a soft margin
 * each point's shortfall.
 */
final class SvmProgram {
  final LinearProgram program;

  private final SvmProblem problem;

  /** The feature of each weight, ascending. */
  private final int[] features;

  /** What is added to each point, by weight. */
  private final SparseVector shift;

  /** Takes the cost of a unit of shortfall, or none for a hard margin. */
  SvmProgram(SvmProblem problem, Optional<BigFraction> cost, Runnable checkpoint) {
    this.problem = problem;
    BitSet used = new BitSet();
    for (SparseVector point : problem.points()) {
      for (int k = 0; k < point.nonzeros(); k++) {
        used.set(point.index(k));
      }
    }
    features = used.stream().toArray();
    shift =
        problem.throughOrigin()
            ? SparseVector.builder().build()
            : byWeight(FeatureOffsets.shift(problem.points(), checkpoint));
    program = build(cost, checkpoint);
  }

  private SparseVector byWeight(SparseVector byFeature) {
    if (features.length == problem.features()) {
      return byFeature;
    }
    SparseVector.Builder terms = SparseVector.builder();
    for (int k = 0; k < byFeature.nonzeros(); k++) {
      terms.add(
          Arrays.binarySearch(features, byFeature.index(k)),
          byFeature.numerator(k),
          byFeature.denominator());
    }
    return terms.build();
  }

  private LinearProgram build(Optional<BigFraction> cost, Runnable checkpoint) {
    ProgramBuilder builder = LinearProgram.builder();
    Objective objective = builder.minimize();
    BigFraction half = BigFraction.of(1, 2);
    for (int feature : features) {
      checkpoint.run();
      Variable weight = builder.variable("w" + (feature + 1));
      objective.plus(half, weight, weight);
    }
    if (!problem.throughOrigin()) {
      builder.variable("bias");
    }
    for (int i = 0; i < problem.points().size(); i++) {
      checkpoint.run();
      SparseVector point = byWeight(problem.points().get(i));
      SparseVector.Builder terms = SparseVector.builder().add(point).add(shift);
      BigInteger one = point.denominator();
      if (!problem.throughOrigin()) {
        terms.add(features.length, one, one);
      }
      if (cost.isPresent()) {
        Variable shortfall = builder.variable("shortfall" + (i + 1)).atLeast(0);
        objective.plus(cost.get(), shortfall);
        terms.add(shortfall.index(), problem.sign(i) > 0 ? one : one.negate(), one);
      }
      Constraint row = builder.constraint("point" + (i + 1)).plus(terms.build());
      if (problem.sign(i) > 0) {
        row.atLeast(1);
      } else {
        row.atMost(-1);
      }
    }
    return builder.build();
  }

  /** Translates an outcome of a hard margin's program that is not a stopped one. */
  SvmOutcome hardMargin(Outcome outcome) {
    if (outcome instanceof Outcome.Optimal optimal) {
      return new SvmOutcome.Separable(
          problem, weights(optimal), bias(optimal), multipliers(optimal));
    }
    // Scaled so that the multipliers of each hull sum to 1.
    BigInteger[] shares = magnitudes(((Outcome.Infeasible) outcome).farkas());
    BigInteger total = Arrays.stream(shares).reduce(BigInteger.ZERO, BigInteger::add);
    return new SvmOutcome.Inseparable(
        problem, RationalVector.of(shares, problem.throughOrigin() ? total : total.shiftRight(1)));
  }

  SoftMarginOutcome softMargin(Outcome.Optimal optimal, BigFraction cost) {
    return new SoftMarginOutcome.Optimal(
        problem, cost, weights(optimal), bias(optimal), multipliers(optimal));
  }

  private RationalVector weights(Outcome.Optimal optimal) {
    BigInteger[] weights = new BigInteger[problem.features()];
    Arrays.fill(weights, BigInteger.ZERO);
    for (int k = 0; k < features.length; k++) {
      weights[features[k]] = optimal.point().numerator(k);
    }
    return RationalVector.of(weights, optimal.point().denominator());
  }

  private BigFraction bias(Outcome.Optimal optimal) {
    RationalVector point = optimal.point();
    return problem.throughOrigin()
        ? BigFraction.ZERO
        : point.get(features.length).add(shift.dot(point));
  }

  private static RationalVector multipliers(Outcome.Optimal optimal) {
    return RationalVector.of(magnitudes(optimal.duals()), optimal.duals().denominator());
  }

  private static BigInteger[] magnitudes(RationalVector multipliers) {
    return Arrays.stream(multipliers.numerators()).map(BigInteger::abs).toArray(BigInteger[]::new);
  }
}
