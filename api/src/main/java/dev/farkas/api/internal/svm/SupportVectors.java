package dev.farkas.api.internal.svm;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SvmProblem;
import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What is read off the separator and the multipliers of a support vector machine. */
public final class SupportVectors {
  private SupportVectors() {}

  /** Returns the indices of the multipliers that are not zero. */
  public static List<Integer> support(RationalVector multipliers) {
    return IntStream.range(0, multipliers.size())
        .filter(i -> multipliers.signum(i) != 0)
        .boxed()
        .toList();
  }

  public static BigFraction valueAt(
      RationalVector weights, BigFraction bias, RationalVector point) {
    if (point.size() != weights.size()) {
      throw new IllegalArgumentException(
          "the point has " + point.size() + " features, not " + weights.size());
    }
    return Fractions.normal(
        bias.add(
            Fractions.of(
                dotNumerator(weights, point),
                weights.denominator().multiply(point.denominator()))));
  }

  public static BigInteger squaredNumerators(RationalVector vector) {
    return dotNumerator(vector, vector);
  }

  private static BigInteger dotNumerator(RationalVector one, RationalVector other) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < one.size(); j++) {
      sum = sum.add(one.numerator(j).multiply(other.numerator(j)));
    }
    return sum;
  }

  /** Returns the mean of the positive points under some multipliers. */
  public static RationalVector positiveMean(SvmProblem problem, RationalVector multipliers) {
    BigInteger[] weights = new BigInteger[multipliers.size()];
    Arrays.setAll(weights, i -> problem.sign(i) > 0 ? multipliers.numerator(i) : BigInteger.ZERO);
    BigInteger total = Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add);
    return Vectors.combination(
        problem.points()::get,
        RationalVector.of(weights, total),
        problem.features(),
        j -> true,
        () -> {});
  }
}
