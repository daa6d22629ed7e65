package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.internal.svm.SupportVectors;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.QuotientSum;
import dev.farkas.api.trusted.svm.Hyperplane;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What became of an {@link SvmProblem} with a soft margin, which always has an optimum: minimise
 * w·w/2 plus a cost times the sum of the amounts by which sign(i) · (w·point(i) + b) falls short of
 * 1.
 */
public sealed interface SoftMarginOutcome {
  /** Returns the points that this outcome answers. */
  SvmProblem problem();

  /** Returns the cost of a unit of shortfall. */
  BigFraction cost();

  /**
   * The best separator. Multipliers are indexed by point from 0; with a free bias, those of the two
   * classes have equal sums.
   *
   * @param problem the problem answered
   * @param cost the cost of a unit of shortfall
   * @param weights w, which is the sum of multiplier · sign · point
   * @param bias b
   * @param multipliers 0 beyond the margin, the cost short of it, and in between on it
   */
  record Optimal(
      SvmProblem problem,
      BigFraction cost,
      RationalVector weights,
      BigFraction bias,
      RationalVector multipliers)
      implements SoftMarginOutcome {
    /** Rejects nulls, and makes the denominators positive. */
    public Optimal {
      Objects.requireNonNull(problem, "problem");
      Objects.requireNonNull(weights, "weights");
      Objects.requireNonNull(multipliers, "multipliers");
      cost = Fractions.normal(cost);
      bias = Fractions.normal(bias);
    }

    /** Returns the indices of the points whose multipliers are not zero. */
    public List<Integer> supportVectors() {
      return SupportVectors.support(multipliers);
    }

    /** Returns the indices of the points that lie on the separator, or on its wrong side. */
    public List<Integer> misclassified() {
      Hyperplane separator = new Hyperplane(weights, Quotient.of(bias));
      return IntStream.range(0, problem.points().size())
          .filter(i -> problem.sign(i) * separator.compare(problem.points().get(i), 0) <= 0)
          .boxed()
          .toList();
    }

    /** Returns the minimum, which for true evidence is the multipliers' sum less w·w/2. */
    public BigFraction objective() {
      QuotientSum sum = new QuotientSum();
      for (int i = 0; i < multipliers.size(); i++) {
        sum.add(multipliers.numerator(i), multipliers.denominator());
      }
      sum.add(
          SupportVectors.squaredNumerators(weights).negate(),
          weights.denominator().pow(2).shiftLeft(1));
      return sum.total().toFraction();
    }

    /** Returns w·x + b, whose sign classifies the point. */
    public BigFraction valueAt(RationalVector point) {
      return SupportVectors.valueAt(weights, bias, point);
    }
  }

  /**
   * No answer was reached.
   *
   * @param problem the problem left open
   * @param cost the cost of a unit of shortfall
   * @param reason why, for code
   * @param message why, for people
   */
  record Stopped(SvmProblem problem, BigFraction cost, StopReason reason, String message)
      implements SoftMarginOutcome {
    /** Rejects nulls. */
    public Stopped {
      Objects.requireNonNull(problem, "problem");
      Objects.requireNonNull(cost, "cost");
      Objects.requireNonNull(reason, "reason");
      Objects.requireNonNull(message, "message");
    }
  }
}
