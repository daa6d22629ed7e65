package dev.farkas.linalg.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.dense.Dense;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MarkowitzTest {
  private static Elimination eliminate(Entries entries, int rows, int columns, double threshold) {
    Elimination result = new Elimination(rows, columns);
    new Markowitz(Field.REALS, threshold, result, () -> {})
        .eliminate(entries)
        .ifPresent(block -> new DenseElimination(result, block, () -> {}).run());
    return result;
  }

  private static Entries entries(double[]... rows) {
    Entries entries = new Entries();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        if (rows[i][j] != 0) {
          entries.add(i, j, rows[i][j]);
        }
      }
    }
    return entries;
  }

  /** Scaling leaves a zero in place of an entry that is too small for doubles. */
  @Example
  void entriesThatUnderflowedMakeNoRowAPivotTwice() {
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      Entries entries = new Entries();
      for (int k = 0; k < 64; k++) {
        if (random.nextInt(3) > 0) {
          entries.add(k / 8, k % 8, random.nextBoolean() ? 0 : random.nextGaussian());
        }
      }
      Elimination result = eliminate(entries, 8, 8, 0.1);
      assertEquals(result.rank, Arrays.stream(result.pivot).filter(pivot -> pivot != 0).count());
    }
  }

  @Example
  void anArrowMatrixDoesNotFillIn() {
    Entries arrow = new Entries();
    arrow.add(0, 0, 1000);
    for (int k = 1; k < 100; k++) {
      arrow.add(0, k, 1);
      arrow.add(k, 0, 1);
      arrow.add(k, k, 2);
    }
    Elimination result = eliminate(arrow, 100, 100, 0.1);
    assertEquals(100, result.rank);
    assertEquals(2 * 99, result.lower.count + result.upper.count);
  }

  @Example
  void theThresholdKeepsTheMultipliersSmall() {
    double[][] rows = {{1e-6, 1, 0, 0}, {1, 1, 1, 1}, {0, 1, 2, 1}, {0, 1, 1, 3}};
    Elimination result = eliminate(entries(rows), 4, 4, 0.1);
    assertEquals(4, result.rank);
    assertTrue(Dense.largest(result.lower.value) <= 10);
  }

  @Property(tries = 20, seed = "1")
  void findsTheRankOfAnyShape(
      @ForAll @IntRange(min = 5, max = 40) int height,
      @ForAll @IntRange(min = 5, max = 40) int width) {
    Random random = new Random(height);
    double[][] rows = new double[height][width];
    for (int k = 0; k < 3; k++) {
      double[] shared = random.doubles(width).toArray();
      Arrays.stream(rows).forEach(row -> Dense.addMultiple(row, random.nextDouble(), shared));
    }
    assertEquals(3, eliminate(entries(rows), height, width, 0.5).rank);
  }

  /** The corner is what all other pivots leave, so each of them must have found it. */
  @Example
  void aDenseRowAndColumnAreLookedUpAndNotScanned() {
    Entries arrow = new Entries();
    arrow.add(0, 0, 1);
    for (int k = 1; k <= 4000; k++) {
      arrow.add(0, k, 1);
      arrow.add(k, 0, 1);
      arrow.add(k, k, 2);
    }
    Elimination result = eliminate(arrow, 4001, 4001, 0.1);
    double logDeterminant =
        Arrays.stream(result.pivot).map(pivot -> Math.log(Math.abs(pivot))).sum();
    assertEquals(4000 * Math.log(2) + Math.log(1999), logDeterminant, 1e-7);
    assertTrue(result.work < 50 * 4000);
  }

  @Example
  void aRankRevealingEliminationLeavesOutTheColumnThatIsNearlyDependent() {
    Elimination result = new Elimination(2, 3);
    result.rankRevealing = true;
    result.reset();
    new Markowitz(Field.REALS, 0.1, result, () -> {})
        .eliminate(entries(new double[] {1e-5, 1, 1}, new double[] {0, 1, 2}));
    assertEquals(2, result.rank);
    assertEquals(-1, result.rowOfColumn[0]);
  }
}
