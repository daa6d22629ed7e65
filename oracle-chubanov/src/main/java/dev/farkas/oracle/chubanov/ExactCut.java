package dev.farkas.oracle.chubanov;

import java.math.BigInteger;

/** The bounds that an exact vector w with Gᵀw = 0 puts on the nonnegative vectors Gx. */
final class ExactCut {
  private final BigInteger[] vector;
  private final int[] rowExponents;

  /** Takes w, and the power of two by which each row of G is scaled in the search. */
  ExactCut(BigInteger[] vector, int[] rowExponents) {
    this.vector = vector;
    this.rowExponents = rowExponents;
  }

  /** Returns by how many bits each row can be rescaled beyond its present scale. */
  double[] gains(double[] logScales) {
    double negative = Double.NEGATIVE_INFINITY;
    int negatives = 0;
    for (int i = 0; i < vector.length; i++) {
      if (vector[i].signum() < 0) {
        negative = Math.max(negative, size(i, logScales) + 1);
        negatives++;
      }
    }
    negative += Math.log(negatives) / Math.log(2);
    double[] gains = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      gains[i] = vector[i].signum() > 0 ? Math.max(0, size(i, logScales) - negative) : 0;
    }
    return gains;
  }

  /** Returns the logarithm of an entry for the scaled rows, up to one bit too low. */
  private double size(int i, double[] logScales) {
    return vector[i].abs().bitLength() - 1.0 - rowExponents[i] - logScales[i];
  }
}
