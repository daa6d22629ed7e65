package dev.farkas.oracle.chubanov;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.RowBasis;

/**
 * The orthogonal projector on the range of a matrix with scaled rows, or on its complement. It
 * keeps an orthonormal basis of whichever of the two is smaller: at a simple vertex, one vector.
 */
final class Projector {
  /** A vector that Gram-Schmidt shortens below this share has lost digits and goes again. */
  private static final double CANCELLED = 0.1;

  private final double[][] vectors;
  private final boolean spansTarget;

  Projector(RowBasis basis, double[] factors, boolean onComplement, Runnable checkpoint) {
    boolean rangeIsSmaller = basis.pivots().length <= basis.others().length;
    vectors = rangeIsSmaller ? range(basis, factors) : complement(basis, factors);
    spansTarget = rangeIsSmaller != onComplement;
    for (int k = 0; k < vectors.length; k++) {
      checkpoint.run();
      Dense.normalize(vectors[k]);
      if (orthogonalize(k) < CANCELLED) {
        orthogonalize(k);
      }
    }
  }

  private static double[][] range(RowBasis basis, double[] factors) {
    int[] pivots = basis.pivots();
    int[] others = basis.others();
    double[][] vectors = new double[pivots.length][factors.length];
    for (int k = 0; k < pivots.length; k++) {
      vectors[k][pivots[k]] = factors[pivots[k]];
      for (int i = 0; i < others.length; i++) {
        vectors[k][others[i]] = basis.combination(i)[k] * factors[others[i]];
      }
    }
    return vectors;
  }

  private static double[][] complement(RowBasis basis, double[] factors) {
    int[] pivots = basis.pivots();
    int[] others = basis.others();
    double[][] vectors = new double[others.length][factors.length];
    for (int i = 0; i < others.length; i++) {
      vectors[i][others[i]] = 1 / factors[others[i]];
      for (int k = 0; k < pivots.length; k++) {
        vectors[i][pivots[k]] = -basis.combination(i)[k] / factors[pivots[k]];
      }
    }
    return vectors;
  }

  private double orthogonalize(int k) {
    for (int earlier = 0; earlier < k; earlier++) {
      Dense.addMultiple(vectors[k], -Dense.dot(vectors[k], vectors[earlier]), vectors[earlier]);
    }
    return Dense.normalize(vectors[k]);
  }

  /** Returns how many vectors one projection goes through. */
  int width() {
    return vectors.length;
  }

  double[] project(double[] point) {
    double[] result = spansTarget ? new double[point.length] : point.clone();
    for (double[] vector : vectors) {
      double along = Dense.dot(vector, point);
      Dense.addMultiple(result, spansTarget ? along : -along, vector);
    }
    return result;
  }
}
