package dev.farkas.linalg.internal;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A factored integer matrix of any shape and rank. */
public final class ExactSystem {
  private final BigInteger[][] matrix;
  private final int columns;
  private final int[] pivotRows;
  private final int[] pivotColumns;
  private final Runnable checkpoint;

  /** The results of {@link #solve} and {@link #solveTransposed}. */
  public record Solutions(RationalVector direct, RationalVector transposed) {}

  private ExactSystem(List<IntegerRow> rows, int columns, Runnable checkpoint) {
    this.columns = columns;
    this.checkpoint = checkpoint;
    matrix = new BigInteger[rows.size()][columns];
    BigInteger[][] work = new BigInteger[rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      Arrays.fill(matrix[i], BigInteger.ZERO);
      for (int k = 0; k < rows.get(i).indices().length; k++) {
        matrix[i][rows.get(i).indices()[k]] = rows.get(i).values()[k];
      }
      work[i] = matrix[i].clone();
    }
    int[] found = eliminate(work, columns);
    pivotRows =
        java.util.stream.IntStream.range(0, found.length).filter(i -> found[i] >= 0).toArray();
    pivotColumns = Arrays.stream(found).filter(j -> j >= 0).toArray();
  }

  /** Factors the matrix. The rank may be understated, very rarely, modulo an unlucky prime. */
  public static ExactSystem factor(List<IntegerRow> rows, int columns, Runnable checkpoint) {
    return factor(rows, columns, 0, checkpoint);
  }

  /** Factors the matrix with another prime for each {@code attempt}, counted from 0. */
  public static ExactSystem factor(
      List<IntegerRow> rows, int columns, int attempt, Runnable checkpoint) {
    return new ExactSystem(rows, columns, checkpoint);
  }

  /** Returns the size of the nonsingular square part. */
  public int rank() {
    return pivotRows.length;
  }

  /** Returns the rows of the square part, in no promised order. */
  public int[] pivotRows() {
    return pivotRows.clone();
  }

  /** Returns the columns of the square part, in no promised order. */
  public int[] pivotColumns() {
    return pivotColumns.clone();
  }

  /** Returns x, by column, that is 0 off the pivot columns and has Ax = rhs on the pivot rows. */
  public RationalVector solve(BigInteger[] rhs) {
    return solve(rhs, false);
  }

  /** Returns y, by row, that is 0 off the pivot rows and has yA = rhs on the pivot columns. */
  public RationalVector solveTransposed(BigInteger[] rhs) {
    return solve(rhs, true);
  }

  /** Solves both systems, on two threads where that pays. */
  public Solutions solveBoth(BigInteger[] rhs, BigInteger[] transposedRhs) {
    return new Solutions(solve(rhs), solveTransposed(transposedRhs));
  }

  private RationalVector solve(BigInteger[] rhs, boolean flip) {
    int n = rank();
    int[] in = flip ? pivotColumns : pivotRows;
    int[] out = flip ? pivotRows : pivotColumns;
    BigInteger[][] work = new BigInteger[n][n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        work[i][j] = flip ? matrix[out[j]][in[i]] : matrix[in[i]][out[j]];
      }
      work[i][n] = rhs[in[i]];
    }
    int[] found = eliminate(work, n);
    BigInteger[] x = RationalVector.zeros(flip ? matrix.length : columns).numerators();
    BigInteger det = n == 0 ? BigInteger.ONE : work[n - 1][found[n - 1]];
    for (int i = 0; i < n; i++) {
      x[out[found[i]]] = det.signum() < 0 ? work[i][n].negate() : work[i][n];
    }
    return Gcd.reduce(RationalVector.of(x, det.abs()));
  }

  private int[] eliminate(BigInteger[][] work, int width) {
    int[] found = new int[work.length];
    BigInteger previous = BigInteger.ONE;
    for (int r = 0; r < work.length; r++) {
      int c = 0;
      while (c < width && work[r][c].signum() == 0) {
        c++;
      }
      found[r] = c < width ? c : -1;
      if (c == width) {
        continue;
      }
      for (int i = 0; i < work.length; i++) {
        checkpoint.run();
        BigInteger factor = work[i][c];
        for (int j = 0; i != r && j < work[i].length; j++) {
          work[i][j] =
              work[i][j]
                  .multiply(work[r][c])
                  .subtract(factor.multiply(work[r][j]))
                  .divide(previous);
        }
      }
      previous = work[r][c];
    }
    return found;
  }
}
