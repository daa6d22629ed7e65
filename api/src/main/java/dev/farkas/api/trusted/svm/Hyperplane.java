package dev.farkas.api.trusted.svm;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Integers;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.math.BigInteger;

/** The function w·x + b. */
public final class Hyperplane {
  private final RationalVector weights;

  /**
   * A denominator of both w and b, what it stretches w's numerators by, and b's numerator over it.
   */
  private final BigInteger common;

  private final BigInteger stretch;
  private final BigInteger offset;

  public Hyperplane(RationalVector weights, Quotient bias) {
    this.weights = weights;
    common = Integers.lcm(weights.denominator(), bias.denominator());
    stretch = common.divide(weights.denominator());
    offset = bias.numerator().multiply(common.divide(bias.denominator()));
  }

  /** Returns the sign of the value at a point less a level. */
  public int compare(SparseVector point, int level) {
    BigInteger edge = common.multiply(BigInteger.valueOf(level)).subtract(offset);
    return Vectors.dotNumerator(point, weights)
        .multiply(stretch)
        .compareTo(edge.multiply(point.denominator()));
  }
}
