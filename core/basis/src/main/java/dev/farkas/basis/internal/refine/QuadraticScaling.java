package dev.farkas.basis.internal.refine;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.exact.ExactForm;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Scales a quadratic program by powers of two, so that the largest entry in each line of the
 * symmetric matrix [Q, Aᵀ; A, 0] is near 1. Scales that suit A alone can spoil Q.
 *
 * @see "Ruiz, Rutherford Appleton Laboratory report RAL-TR-2001-034, 2001"
 */
public final class QuadraticScaling {
  private static final int MOST_PASSES = 40;

  /** By column and then by row: a value is 2 to this power times its scaled value. */
  public final int[] exponent;

  /** The objective is multiplied by 2 to this power. */
  public final int objectiveExponent;

  private final LinearProgram program;
  private final int columns;

  /** Starts from a candidate for A: the better by its rank 0, the other by 1. */
  public QuadraticScaling(LinearProgram program, int rank, Runnable checkpoint) {
    this.program = program;
    columns = program.columns().size();
    exponent = new Scaling(new ExactForm(program)).exponents(rank, checkpoint);
    objectiveExponent = -meanCurvature(program, j -> exponent[j]);
    for (int pass = 0; pass < MOST_PASSES && equilibrate(); pass++) {
      checkpoint.run();
    }
  }

  private static int log(SparseVector row, int position) {
    return row.numerator(position).abs().bitLength() - row.denominator().bitLength();
  }

  /**
   * Returns the mean binary logarithm of the diagonal of Q, under these exponents of the columns.
   */
  public static int meanCurvature(LinearProgram program, IntUnaryOperator exponent) {
    long sum = 0;
    int count = 0;
    for (int j = 0; j < program.hessian().size(); j++) {
      SparseVector row = program.hessian().get(j);
      for (int k = 0; k < row.nonzeros(); k++) {
        if (row.index(k) == j) {
          sum += log(row, k) + 2L * exponent.applyAsInt(j);
          count++;
        }
      }
    }
    return (int) (sum / Math.max(1, count));
  }

  /** Takes each line half the way to 1, and tells whether any has moved. */
  private boolean equilibrate() {
    int[] largest = new int[exponent.length];
    Arrays.fill(largest, Integer.MIN_VALUE);
    for (int j = 0; j < program.hessian().size(); j++) {
      measure(program.hessian().get(j), j, exponent[j] + objectiveExponent, largest);
    }
    for (Row row : program.rows()) {
      measure(row.coefficients(), columns + row.index(), -exponent[columns + row.index()], largest);
    }
    boolean moved = false;
    for (int k = 0; k < exponent.length; k++) {
      int half = largest[k] == Integer.MIN_VALUE ? 0 : largest[k] / 2;
      exponent[k] += k < columns ? -half : half;
      moved |= half != 0;
    }
    return moved;
  }

  private void measure(SparseVector row, int line, int shift, int[] largest) {
    for (int k = 0; k < row.nonzeros(); k++) {
      int size = log(row, k) + shift + exponent[row.index(k)];
      largest[line] = Math.max(largest[line], size);
      largest[row.index(k)] = Math.max(largest[row.index(k)], size);
    }
  }
}
