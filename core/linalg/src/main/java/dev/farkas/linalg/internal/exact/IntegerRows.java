package dev.farkas.linalg.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.sparse.Indices;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Linear combinations of sparse integer rows. */
public final class IntegerRows {
  private IntegerRows() {}

  /** Adds factor times row to a dense vector. */
  public static void addMultiple(BigInteger[] sum, BigInteger factor, IntegerRow row) {
    if (factor.signum() != 0) {
      int[] indices = row.indices();
      for (int k = 0; k < indices.length; k++) {
        sum[indices[k]] = sum[indices[k]].add(BigMath.multiply(factor, row.values()[k]));
      }
    }
  }

  /** Returns the sum of the rows times their weights. */
  public static BigInteger[] combine(
      List<IntegerRow> rows, BigInteger[] weights, int columns, Runnable checkpoint) {
    BigInteger[] sum = zeros(columns);
    for (int i = 0; i < weights.length; i++) {
      checkpoint.run();
      addMultiple(sum, weights[i], rows.get(i));
    }
    return sum;
  }

  /** Returns a new array of each value times a factor. */
  public static BigInteger[] times(BigInteger[] values, BigInteger factor) {
    BigInteger[] products = new BigInteger[values.length];
    Arrays.setAll(products, k -> BigMath.multiply(values[k], factor));
    return products;
  }

  /** Returns a row times a factor. */
  public static IntegerRow times(IntegerRow row, BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? row
        : new IntegerRow(row.indices(), times(row.values(), factor));
  }

  /** Returns the columns of a matrix as rows. */
  public static List<IntegerRow> transpose(List<IntegerRow> rows, int width) {
    int[] sizes = new int[width];
    for (IntegerRow row : rows) {
      for (int j : row.indices()) {
        sizes[j]++;
      }
    }
    IntegerRow[] columns = new IntegerRow[width];
    for (int j = 0; j < width; j++) {
      columns[j] = new IntegerRow(new int[sizes[j]], new BigInteger[sizes[j]]);
    }
    for (int i = rows.size() - 1; i >= 0; i--) {
      IntegerRow row = rows.get(i);
      for (int k = 0; k < row.indices().length; k++) {
        int j = row.indices()[k];
        columns[j].indices()[--sizes[j]] = i;
        columns[j].values()[sizes[j]] = row.values()[k];
      }
    }
    return List.of(columns);
  }

  /** Returns the chosen rows in the chosen columns, in their order and without stored zeros. */
  static IntegerRow[] submatrix(List<IntegerRow> matrix, int width, int[] rows, int[] columns) {
    int[] positions = Indices.positions(columns, width);
    IntegerRow[] chosen = new IntegerRow[rows.length];
    Arrays.setAll(chosen, i -> matrix.get(rows[i]).renumbered(positions));
    return chosen;
  }

  /** Returns the row that is 1 in one column. */
  public static IntegerRow unit(int column) {
    return new IntegerRow(new int[] {column}, new BigInteger[] {BigInteger.ONE});
  }

  /** Returns a row with an entry for each column. */
  public static BigInteger[] dense(IntegerRow row, int columns) {
    BigInteger[] dense = zeros(columns);
    for (int k = 0; k < row.indices().length; k++) {
      dense[row.indices()[k]] = row.values()[k];
    }
    return dense;
  }

  /** Returns the length of the longest numerator. */
  public static int longestNumerator(SparseVector terms) {
    int bits = 0;
    for (int k = 0; k < terms.nonzeros(); k++) {
      bits = Math.max(bits, terms.numerator(k).bitLength());
    }
    return bits;
  }

  /** Returns the length of the longest number. */
  public static int longest(BigInteger[] numbers) {
    int bits = 0;
    for (BigInteger number : numbers) {
      bits = Math.max(bits, number.bitLength());
    }
    return bits;
  }

  /** Returns a new array of zeros. */
  public static BigInteger[] zeros(int size) {
    return RationalVector.zeros(size).numerators();
  }

  /** Tells whether all values are zero. */
  public static boolean isZero(BigInteger[] values) {
    return Arrays.stream(values).allMatch(value -> value.signum() == 0);
  }
}
