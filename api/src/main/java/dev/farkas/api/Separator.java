package dev.farkas.api;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The function w·x + b of a support vector machine. */
final class Separator {
  private final RationalVector weights;

  /**
   * A denominator of both w and b, what it stretches w's numerators by, and b's numerator over it.
   */
  private final BigInteger common;

  private final BigInteger stretch;
  private final BigInteger offset;

  /** Takes a bias with a positive denominator. */
  Separator(RationalVector weights, BigFraction bias) {
    this.weights = weights;

    common = Fractions.lcm(weights.denominator(), bias.getDenominator());
    stretch = common.divide(weights.denominator());
    offset = bias.getNumerator().multiply(common.divide(bias.getDenominator()));
  }

  /** Returns the indices of the multipliers that are not zero. */
  static List<Integer> support(RationalVector multipliers) {
    return IntStream.range(0, multipliers.size())
        .filter(i -> multipliers.signum(i) != 0)
        .boxed()
        .toList();
  }

  /** Returns the sign of the value at a point less a level. */
  int compare(SparseVector point, int level) {
    BigInteger edge = common.multiply(BigInteger.valueOf(level)).subtract(offset);
    return point
        .dotNumerator(weights)
        .multiply(stretch)
        .compareTo(edge.multiply(point.denominator()));
  }

  static BigFraction valueAt(RationalVector weights, BigFraction bias, RationalVector point) {
    if (point.size() != weights.size()) {
      throw new IllegalArgumentException(
          "the point has " + point.size() + " features, not " + weights.size());
    }
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < point.size(); j++) {
      sum = sum.add(weights.numerator(j).multiply(point.numerator(j)));
    }
    return Fractions.normal(
        bias.add(Fractions.of(sum, weights.denominator().multiply(point.denominator()))));
  }
}
