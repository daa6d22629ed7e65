package dev.farkas.testkit;

import dev.farkas.api.IntegerMatrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Generators of questions for an oracle. A matrix G is <em>solvable</em> if some x has Gx &gt; 0. A
 * failing case shrinks to fewer rows and columns and smaller entries.
 */
public final class Cones {
  private final int maxRows;
  private final int maxColumns;
  private final boolean hugeNumbers;

  private Cones(int maxRows, int maxColumns, boolean hugeNumbers) {
    this.maxRows = maxRows;
    this.maxColumns = maxColumns;
    this.hugeNumbers = hugeNumbers;
  }

  /** Returns the generators of matrices of at most this size, which is 2×2 or more. */
  public static Cones upTo(int rows, int columns) {
    if (rows < 2 || columns < 2) {
      throw new IllegalArgumentException("the size " + rows + "x" + columns + " is below 2x2");
    }
    return new Cones(rows, columns, true);
  }

  /** Returns generators whose {@link #any()} leaves out the {@link #huge()} matrices. */
  public Cones withoutHugeNumbers() {
    return new Cones(maxRows, maxColumns, false);
  }

  /** Generates solvable matrices with small entries. */
  public Arbitrary<IntegerMatrix> solvable() {
    return drawn(false, Cones::opened);
  }

  /** Generates unsolvable matrices with small entries. Often only some rows can carry weight. */
  public Arbitrary<IntegerMatrix> unsolvable() {
    return drawn(false, Cones::closed);
  }

  /** Generates solvable matrices that a relative change of 2⁻¹⁰ to 2⁻¹⁰⁰ makes unsolvable. */
  public Arbitrary<IntegerMatrix> thin() {
    return drawn(false, (rows, choices) -> narrowed(rows, choices, 10 + choices.choose(91)));
  }

  /** Generates matrices of both sides whose last column depends on the others. */
  public Arbitrary<IntegerMatrix> rankDeficient() {
    return drawn(
        false,
        (rows, choices) -> {
          List<BigInteger[]> result = either(rows, choices);
          int last = rows.get(0).length - 1;
          BigInteger[] factors = vector(last, j -> choices.small());
          for (BigInteger[] row : result) {
            row[last] = dot(factors, row);
          }
          return result;
        });
  }

  /** Generates matrices in which a row is zero or a multiple, of either sign, of another. */
  public Arbitrary<IntegerMatrix> zeroOrRepeatedRows() {
    return drawn(
        false,
        (rows, choices) -> {
          List<BigInteger[]> result = opened(rows.subList(1, rows.size()), choices);
          BigInteger[] twin = result.get(choices.choose(result.size()));
          BigInteger factor = choices.small();
          result.add(
              choices.choose(rows.size()), vector(twin.length, j -> twin[j].multiply(factor)));
          return result;
        });
  }

  /** Generates matrices with no rows, no columns, or neither. */
  public Arbitrary<IntegerMatrix> empty() {
    return Arbitraries.integers()
        .between(-maxRows, maxColumns)
        .map(size -> IntegerMatrix.of(Math.max(0, size), new long[Math.max(0, -size)][0]));
  }

  /** Generates matrices of at most 6×4, of both sides, with entries beyond the double range. */
  public Arbitrary<IntegerMatrix> huge() {
    return new Cones(Math.min(maxRows, 6), Math.min(maxColumns, 4), true)
        .drawn(
            true,
            (rows, choices) ->
                choices.oneIn(4)
                    ? narrowed(rows, choices, ChoiceSequence.HUGE_BITS)
                    : either(rows, choices));
  }

  /** Generates all kinds. */
  public Arbitrary<IntegerMatrix> any() {
    List<Arbitrary<IntegerMatrix>> kinds =
        List.of(
            solvable(),
            unsolvable(),
            thin(),
            rankDeficient(),
            zeroOrRepeatedRows(),
            empty(),
            huge());
    return Arbitraries.oneOf(kinds.subList(0, hugeNumbers ? kinds.size() : kinds.size() - 1))
        .withoutEdgeCases();
  }

  private Arbitrary<IntegerMatrix> drawn(
      boolean huge, BiFunction<List<BigInteger[]>, ChoiceSequence, List<BigInteger[]>> shape) {
    return Combinators.combine(
            ChoiceSequence.several(ChoiceSequence.cells(2 * maxColumns), 2, maxRows),
            ChoiceSequence.cells(8 + 3 * maxColumns + maxRows))
        .as(
            (rowCells, cells) -> {
              ChoiceSequence choices = new ChoiceSequence(cells);
              int columns = 1 + choices.choose(maxColumns);
              List<BigInteger[]> rows =
                  ChoiceSequence.all(rowCells).stream()
                      .map(row -> vector(columns, j -> row.integer(huge)))
                      .toList();
              return IntegerMatrix.of(
                  columns, shape.apply(rows, choices).toArray(BigInteger[][]::new));
            })
        .withoutEdgeCases();
  }

  private static List<BigInteger[]> either(List<BigInteger[]> rows, ChoiceSequence choices) {
    return choices.oneIn(2) ? closed(rows, choices) : opened(rows, choices);
  }

  private static List<BigInteger[]> opened(List<BigInteger[]> rows, ChoiceSequence choices) {
    BigInteger[] x = direction(rows.get(0).length, choices);
    List<BigInteger[]> result = new ArrayList<>();
    for (BigInteger[] row : rows) {
      int sign = dot(x, row).signum();
      BigInteger[] turned = vector(row.length, j -> sign < 0 ? row[j].negate() : row[j]);
      turned[0] = sign == 0 ? turned[0].add(x[0]) : turned[0];
      result.add(turned);
    }
    return result;
  }

  /** Replaces one row with the negative of a nonnegative combination of the others. */
  private static List<BigInteger[]> closed(List<BigInteger[]> rows, ChoiceSequence choices) {
    List<BigInteger[]> result = new ArrayList<>(rows.subList(1, rows.size()));
    BigInteger[] closing = vector(rows.get(0).length, j -> BigInteger.ZERO);
    for (BigInteger[] row : result) {
      BigInteger weight = choices.small().abs();
      Arrays.setAll(closing, j -> closing[j].subtract(weight.multiply(row[j])));
    }
    result.add(choices.choose(rows.size()), closing);
    return result;
  }

  /** Closes a cone within the plane orthogonal to x, magnifies it, and tilts each row towards x. */
  private static List<BigInteger[]> narrowed(
      List<BigInteger[]> rows, ChoiceSequence choices, int bits) {
    BigInteger[] x = direction(rows.get(0).length, choices);
    List<BigInteger[]> result = closed(rows, choices);
    for (BigInteger[] row : result) {
      row[0] = row[0].subtract(dot(x, row).multiply(x[0]));
      Arrays.setAll(row, j -> row[j].shiftLeft(bits).add(x[j]));
    }
    return result;
  }

  /** Returns a vector whose first entry is 1 or -1. */
  private static BigInteger[] direction(int size, ChoiceSequence choices) {
    return vector(
        size, j -> j > 0 ? choices.small() : BigInteger.valueOf(choices.oneIn(2) ? -1 : 1));
  }

  private static BigInteger[] vector(int size, IntFunction<BigInteger> entry) {
    BigInteger[] values = new BigInteger[size];
    Arrays.setAll(values, entry);
    return values;
  }

  private static BigInteger dot(BigInteger[] left, BigInteger[] right) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < left.length; j++) {
      sum = sum.add(left[j].multiply(right[j]));
    }
    return sum;
  }
}
