package dev.farkas.linalg.internal.dense;

import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Doubles;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gaussian elimination with complete pivoting on a scaled integer matrix, in as many bits as its
 * condition calls for: fixed point first, and fraction-free (Bareiss) once that is no dearer. With
 * the latter alone, near-parallel_100_200_200_1 takes three times as long.
 */
public final class WideElimination {
  /** A pivot must keep this many bits for the multipliers to be right as doubles. */
  private static final int GUARD_BITS = 72;

  private static final int FIRST_PRECISION = 160;
  private static final int EXACT = -1;

  private final BigInteger[][] work;
  private final double[][] lower;
  private final int[] order;

  /** Powers of two not yet applied to the entries: all of them if exact, else none. */
  private final int[] rowExponents;

  private final int[] columnExponents;
  private final int precision;
  private final Runnable checkpoint;
  private BigInteger lastPivot = BigInteger.ONE;
  private int rank;

  private WideElimination(
      List<IntegerRow> rows, int[] exponents, int[] columns, int precision, Runnable checkpoint) {
    this.work = new BigInteger[rows.size()][columns.length];
    this.lower = new double[rows.size()][Math.min(rows.size(), columns.length)];
    this.order = IntStream.range(0, rows.size()).toArray();
    this.rowExponents = precision == EXACT ? exponents.clone() : new int[rows.size()];
    this.columnExponents = precision == EXACT ? columns : new int[columns.length];
    this.precision = precision;
    this.checkpoint = checkpoint;
    for (int i = 0; i < work.length; i++) {
      Arrays.fill(work[i], BigInteger.ZERO);
      int[] indices = rows.get(i).indices();
      for (int k = 0; k < indices.length; k++) {
        int shift = precision == EXACT ? 0 : precision + exponents[i] + columns[indices[k]];
        work[i][indices[k]] = rows.get(i).values()[k].shiftLeft(shift);
      }
    }
  }

  /**
   * Returns a basis of the rows, each scaled and then multiplied by 2^weights[i].
   *
   * @param rank the exact rank, which tells when the precision is enough; anything larger than the
   *     true one leads to exact arithmetic
   */
  public static RowBasis basis(
      List<IntegerRow> rows,
      int columns,
      Equilibration scale,
      int[] weights,
      int rank,
      Runnable checkpoint) {
    int top = IntStream.of(weights).max().orElse(0);
    int spread = top - IntStream.of(weights).min().orElse(0);
    int[] exponents = new int[rows.size()];
    Arrays.setAll(exponents, i -> scale.row(rows.get(i)) + weights[i] - top);
    int[] columnExponents = IntStream.range(0, columns).map(scale::column).toArray();
    long exactBits = (long) longestEntry(rows) * Math.min(rows.size(), columns) / 2;
    if (rank <= Math.min(rows.size(), columns)) {
      for (long extra = FIRST_PRECISION; spread + extra < exactBits; extra *= 3) {
        WideElimination rounded =
            new WideElimination(
                rows, exponents, columnExponents, Math.toIntExact(spread + extra), checkpoint);
        if (rounded.eliminate() >= rank) {
          return rounded.result();
        }
      }
    }
    WideElimination exact =
        new WideElimination(rows, exponents, columnExponents, EXACT, checkpoint);
    exact.eliminate();
    return exact.result();
  }

  /** Returns the bit length of the longest entry. */
  public static int longestEntry(List<IntegerRow> rows) {
    int longest = 0;
    for (IntegerRow row : rows) {
      longest = Math.max(longest, IntegerRows.longest(row.values()));
    }
    return longest;
  }

  private RowBasis result() {
    return new RowBasis(order, rank, lower, checkpoint);
  }

  private int eliminate() {
    for (int column = choosePivot(); column >= 0; column = choosePivot()) {
      for (int i = rank + 1; i < work.length; i++) {
        reduce(i, column);
      }
      lastPivot = work[rank++][column];
    }
    return rank;
  }

  /**
   * Moves the row of the largest entry into place and returns its column, or -1 if none is left.
   */
  private int choosePivot() {
    int bestRow = -1;
    int bestColumn = -1;
    double largest = precision == EXACT ? Double.NEGATIVE_INFINITY : GUARD_BITS;
    for (int i = rank; i < work.length; i++) {
      for (int j = 0; j < columnExponents.length; j++) {
        BigInteger entry = work[i][j];
        int length = entry.bitLength() + rowExponents[i] + columnExponents[j];
        if (entry.signum() != 0 && length + 1 > largest) {
          double leading = Math.abs(Doubles.quotient(entry, BigInteger.ONE, -entry.bitLength()));
          double size = length + 2 * (leading - 1);
          if (size > largest) {
            largest = size;
            bestRow = i;
            bestColumn = j;
          }
        }
      }
    }
    if (bestRow >= 0) {
      swapRows(rank, bestRow);
    }
    return bestColumn;
  }

  private void reduce(int i, int column) {
    BigInteger[] row = work[i];
    BigInteger[] pivotRow = work[rank];
    BigInteger pivot = pivotRow[column];
    BigInteger lead = row[column];
    lower[i][rank] = Doubles.quotient(lead, pivot, rowExponents[i] - rowExponents[rank]);
    int fraction = pivot.bitLength();
    BigInteger factor = precision == EXACT ? lead : lead.shiftLeft(fraction).divide(pivot);
    for (int j = 0; j < row.length; j++) {
      if (j == column || (row[j].signum() == 0 && pivotRow[j].signum() == 0)) {
        continue;
      }
      checkpoint.run();
      BigInteger product = BigMath.multiply(factor, pivotRow[j]);
      row[j] =
          precision == EXACT
              ? BigMath.divideExact(BigMath.multiply(row[j], pivot).subtract(product), lastPivot)
              : row[j].subtract(product.shiftRight(fraction));
    }
    row[column] = BigInteger.ZERO;
  }

  private void swapRows(int a, int b) {
    Collections.swap(Arrays.asList(work), a, b);
    Collections.swap(Arrays.asList(lower), a, b);
    RoundedElimination.swap(order, a, b);
    RoundedElimination.swap(rowExponents, a, b);
  }
}
