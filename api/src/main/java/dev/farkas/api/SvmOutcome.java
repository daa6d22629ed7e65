package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.internal.svm.SupportVectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What became of an {@link SvmProblem}, with the evidence. Multipliers are indexed by point from 0
 * and are nonnegative; with a free bias, those of the two classes have equal sums.
 */
public sealed interface SvmOutcome {
  /** Returns the problem that this outcome answers. */
  SvmProblem problem();

  /**
   * The separator of the widest margin: w·x + b is at least 1 on the positive points and at most -1
   * on the negative ones.
   *
   * @param problem the problem answered
   * @param weights w, which is the sum of multiplier · sign · point
   * @param bias b
   * @param multipliers zero on every point that is not on its margin
   */
  record Separable(
      SvmProblem problem, RationalVector weights, BigFraction bias, RationalVector multipliers)
      implements SvmOutcome {
    /** Rejects nulls, and makes the bias's denominator positive. */
    public Separable {
      Objects.requireNonNull(problem, "problem");
      Objects.requireNonNull(weights, "weights");
      Objects.requireNonNull(multipliers, "multipliers");
      bias = Fractions.normal(bias);
    }

    /** Returns the indices of the points whose multipliers are not zero. */
    public List<Integer> supportVectors() {
      return SupportVectors.support(multipliers);
    }

    /** Returns 1/(w·w), the squared distance from the separator to the nearest points. */
    public BigFraction marginSquared() {
      return Fractions.of(weights.denominator().pow(2), SupportVectors.squaredNumerators(weights));
    }

    /** Returns that distance to 34 digits. It is seldom rational. */
    public BigDecimal margin() {
      MathContext guarded = new MathContext(40);
      BigDecimal length =
          new BigDecimal(SupportVectors.squaredNumerators(weights), guarded).sqrt(guarded);
      return new BigDecimal(weights.denominator(), guarded).divide(length, MathContext.DECIMAL128);
    }

    /** Returns w·x + b, whose sign classifies the point. */
    public BigFraction valueAt(RationalVector point) {
      return SupportVectors.valueAt(weights, bias, point);
    }
  }

  /**
   * There is no separator.
   *
   * @param problem the problem answered
   * @param multipliers not all zero, with multiplier · sign · point summing to zero
   */
  record Inseparable(SvmProblem problem, RationalVector multipliers) implements SvmOutcome {
    /** Rejects nulls. */
    public Inseparable {
      Objects.requireNonNull(problem, "problem");
      Objects.requireNonNull(multipliers, "multipliers");
    }

    /**
     * Returns a point in the convex hulls of both classes. For a problem through the origin it is
     * the origin, which lies in the hull of the positive points and the negated negative ones.
     */
    public RationalVector commonPoint() {
      return problem.throughOrigin()
          ? RationalVector.zeros(problem.features())
          : SupportVectors.positiveMean(problem, multipliers);
    }
  }

  /**
   * No answer was reached.
   *
   * @param problem the problem left open
   * @param reason why, for code
   * @param message why, for people
   */
  record Stopped(SvmProblem problem, StopReason reason, String message) implements SvmOutcome {
    /** Rejects nulls. */
    public Stopped {
      Objects.requireNonNull(problem, "problem");
      Objects.requireNonNull(reason, "reason");
      Objects.requireNonNull(message, "message");
    }
  }
}
