package dev.farkas.linalg.internal.ldl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SupernodalLdlTest {
  private static void link(Entries entries, int i, int j, double value) {
    entries.add(i, j, value);
    entries.add(j, i, value);
  }

  /**
   * Returns [0, Aᵀ; A, 0] with so many entries in each column of A, and perhaps one full column.
   */
  private static SparseMatrix saddle(
      int columns, int rows, int entries, boolean withDense, Random random) {
    Entries all = new Entries();
    for (int j = 0; j < columns; j++) {
      int column = j;
      IntStream chosen =
          j == 0 && withDense ? IntStream.range(0, rows) : random.ints(entries, 0, rows).distinct();
      chosen.forEach(i -> link(all, column, columns + i, random.nextDouble() - 0.5));
    }
    return SparseMatrix.ofRows(all, columns + rows);
  }

  private static SupernodalLdl factors(SparseMatrix matrix, int leading) {
    return new SupernodalLdl(PivotOrder.of(matrix, leading, () -> {}), () -> true, () -> {});
  }

  private static double[] solveChecked(
      SparseMatrix matrix, int columns, SupernodalLdl factors, Random random) {
    double[] diagonal = new double[matrix.lines()];
    Arrays.setAll(diagonal, k -> (k < columns ? 1 : -1) * (0.1 + random.nextDouble()));
    double[] side = random.doubles(diagonal.length).toArray();
    double[] x = side.clone();
    factors.factor(diagonal);
    factors.solve(x);
    for (int k = 0; k < x.length; k++) {
      assertEquals(side[k], diagonal[k] * x[k] + matrix.dot(k, x), 1e-9);
    }
    return x;
  }

  @Property(seed = "1", tries = 200)
  void solvesWithEachNewDiagonal(
      @ForAll @IntRange(max = 150) int columns,
      @ForAll @IntRange(min = 1, max = 150) int rows,
      @ForAll @IntRange(max = 12) int entries,
      @ForAll boolean withDense,
      @ForAll boolean columnsFirst) {
    Random random = new Random(31L * columns + rows);
    SparseMatrix matrix = saddle(columns, rows, entries, withDense, random);
    SupernodalLdl factors = factors(matrix, columnsFirst ? columns : 0);
    solveChecked(matrix, columns, factors, random);
    solveChecked(matrix, columns, factors, random);
  }

  @Example
  void twoThreadsRepeatEveryBit() {
    SparseMatrix matrix = saddle(3000, 1500, 3, false, new Random(1));
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    AtomicBoolean coreIsFree = new AtomicBoolean();
    SupernodalLdl factors =
        new SupernodalLdl(
            PivotOrder.of(matrix, 3000, () -> {}),
            coreIsFree::get,
            () -> threads.add(Thread.currentThread()));
    double[] alone = solveChecked(matrix, 3000, factors, new Random(2));
    assertEquals(1, threads.size());
    coreIsFree.set(true);
    assertArrayEquals(alone, solveChecked(matrix, 3000, factors, new Random(2)));
    assertTrue(threads.size() > 1);
  }

  @Example
  void neitherDenseColumnsNorDenseRowsFillIn() {
    for (SparseMatrix matrix :
        List.of(
            saddle(2000, 2000, 1, true, new Random(1)), saddle(2000, 3, 3, false, new Random(1)))) {
      assertTrue(
          PivotOrder.of(matrix, 2000, () -> {}).nonzeros() <= matrix.nonzeros() + matrix.lines());
    }
  }

  /** Row by row, a grid of side 100 fills a band of a million entries. */
  @Example
  void theOrderKeepsAGridSparse() {
    Entries grid = new Entries();
    for (int k = 0; k < 10_000; k++) {
      if (k % 100 > 0) {
        link(grid, k, k - 1, -1);
      }
      if (k >= 100) {
        link(grid, k, k - 100, -1);
      }
    }
    assertTrue(PivotOrder.of(SparseMatrix.ofRows(grid, 10_000), 0, () -> {}).nonzeros() < 250_000);
  }

  @Example
  void aRepeatedRowLeavesTheSolutionRight() {
    Entries twice = new Entries();
    link(twice, 0, 1, 3);
    link(twice, 0, 2, 3);
    SupernodalLdl factors = factors(SparseMatrix.ofRows(twice, 3), 1);
    factors.factor(new double[] {1, -1e-300, -1e-300});
    double[] x = {0, 6, 6};
    factors.solve(x);
    assertEquals(2, x[0], 1e-12);
    assertEquals(-2.0 / 3, x[1] + x[2], 1e-12);
  }
}
