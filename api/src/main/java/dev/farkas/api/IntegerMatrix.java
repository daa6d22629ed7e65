package dev.farkas.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable dense matrix of integers. */
public final class IntegerMatrix {
  private final int columns;
  private final BigInteger[][] entries;

  private IntegerMatrix(int columns, BigInteger[][] entries) {
    requireColumns(columns);
    for (int i = 0; i < entries.length; i++) {
      requireLength(i, entries[i].length, columns);
      for (BigInteger entry : entries[i]) {
        Objects.requireNonNull(entry, "an entry is null");
      }
    }
    this.columns = columns;
    this.entries = entries;
  }

  /** Returns a copy of these rows, each with {@code columns} entries. */
  public static IntegerMatrix of(int columns, BigInteger[][] rows) {
    BigInteger[][] copy = new BigInteger[rows.length][];
    Arrays.setAll(copy, i -> rows[i].clone());
    return new IntegerMatrix(columns, copy);
  }

  /** Returns a copy of these rows, each with {@code columns} entries. */
  public static IntegerMatrix of(int columns, long[][] rows) {
    BigInteger[][] copy = new BigInteger[rows.length][];
    Arrays.setAll(copy, i -> RationalVector.of(rows[i]).numerators());
    return new IntegerMatrix(columns, copy);
  }

  static void requireColumns(int columns) {
    if (columns < 0) {
      throw new IllegalArgumentException("a matrix cannot have " + columns + " columns");
    }
  }

  static void requireLength(int row, int length, int columns) {
    if (length != columns) {
      throw new IllegalArgumentException(
          "row " + row + " has " + length + " entries, not " + columns);
    }
  }

  /** Returns the number of rows. */
  public int rows() {
    return entries.length;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns one entry. */
  public BigInteger get(int row, int column) {
    return entries[row][column];
  }

  /** Returns a copy of one row. */
  public BigInteger[] row(int row) {
    return entries[row].clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerMatrix that
        && columns == that.columns
        && Arrays.deepEquals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return 31 * columns + Arrays.deepHashCode(entries);
  }

  @Override
  public String toString() {
    return rows() + "x" + columns + " " + Arrays.deepToString(entries);
  }
}
