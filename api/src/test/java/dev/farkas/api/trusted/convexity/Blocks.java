package dev.farkas.api.trusted.convexity;

import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.Draws;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Small symmetric matrices at the edge of semidefiniteness, and the textbook's test of them. */
public final class Blocks {
  private Blocks() {}

  /** Returns a sum of a few sparse squares, of which the last may count against the others. */
  static BigFraction[][] draw(Draws draws, int size) {
    BigFraction[][] matrix = zero(size);
    int bits = draws.between(1, 3);
    for (int left = draws.between(1, size + 1); left > 0; left--) {
      List<BigFraction> root =
          Stream.generate(
                  () -> draws.oneIn(3) ? BigFraction.ZERO : BigFraction.of(draws.integer(bits)))
              .limit(size)
              .toList();
      addSquare(matrix, left == 1 ? draws.small() : BigFraction.of(1, draws.between(1, 2)), root);
    }
    if (size > 1 && draws.oneIn(5)) {
      matrix[size - 1][size - 2] = matrix[size - 1][size - 2].add(draws.between(1, 105));
      matrix[size - 2][size - 1] = matrix[size - 1][size - 2];
    }
    return matrix;
  }

  public static BigFraction[][] zero(int size) {
    return Stream.generate(() -> Draws.zeros(size).toArray(BigFraction[]::new))
        .limit(size)
        .toArray(BigFraction[][]::new);
  }

  public static void addSquare(BigFraction[][] matrix, BigFraction weight, List<BigFraction> root) {
    for (int i = 0; i < root.size(); i++) {
      matrix[i] =
          Draws.plus(List.of(matrix[i]), weight.multiply(root.get(i)), root)
              .toArray(BigFraction[]::new);
    }
  }

  public static List<SparseVector> rows(BigFraction[][] matrix, Draws draws) {
    return Stream.of(matrix).map(row -> draws.sparse(List.of(row))).toList();
  }

  /** Returns the proof of a matrix that is eliminated in its own order. */
  public static BlockProof proofOf(List<SparseVector> rows) {
    int[] all = IntStream.range(0, rows.size()).toArray();
    return new BlockProof(
        new HessianBlock(rows, Sense.MINIMIZE, all, all, new CheckpointCounter(() -> {})));
  }

  /**
   * Returns the first step with a negative pivot, or a zero one in a row that is not; or the size.
   */
  static int firstWrong(BigFraction[][] given) {
    BigFraction[][] matrix = Stream.of(given).map(row -> row.clone()).toArray(BigFraction[][]::new);
    for (int j = 0; j < matrix.length; j++) {
      List<BigFraction> row = List.of(matrix[j]);
      if (row.get(j).signum() > 0) {
        addSquare(matrix, row.get(j).reciprocal().negate(), row);
      } else if (!row.equals(Draws.zeros(matrix.length))) {
        return j;
      }
    }
    return matrix.length;
  }
}
