package dev.farkas.basis.internal.tableau;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.sparse.DenseInverse;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TableauTest {
  private static final int ROWS = 60;

  /** From one entry a column to many, the bases go from triangular to sparse to dense. */
  @Property(tries = 50, seed = "1")
  void invertsTheBasisThroughUpdatesAndRefactoring(
      @ForAll @IntRange(min = 1, max = 30) int length, @ForAll boolean dense, @ForAll long seed) {
    Random random = new Random(seed);
    Tableau tableau = tableau(randomColumns(length, random), ROWS, dense);
    tableau.setBasis(Crash.logicalBasis(tableau));
    tableau.refactor();
    for (int pivot = 0; pivot < 200; pivot++) {
      int entering = random.nextInt(tableau.variables);
      if (tableau.status[entering] != BasisStatus.BASIC) {
        exchange(tableau, entering);
        assertInverts(tableau, random.nextInt(ROWS));
      }
    }
    assertEquals(0, tableau.repairs);
  }

  @Property(tries = 20, seed = "2")
  void aCopyStaysAsItsOriginalMovesOn(@ForAll boolean dense, @ForAll long seed) {
    Random random = new Random(seed);
    SparseMatrix columns = randomColumns(5, random);
    Tableau original = tableau(columns, ROWS, dense);
    Tableau copy = tableau(columns, ROWS, dense);
    original.setBasis(Crash.logicalBasis(original));
    original.refactor();
    for (int turn = 0; turn < 20; turn++) {
      copy.copy(original);
      for (int pivot = 0; pivot < 10; pivot++) {
        int entering = random.nextInt(original.variables);
        if (original.status[entering] != BasisStatus.BASIC) {
          exchange(original, entering);
        }
      }
      assertInverts(copy, random.nextInt(ROWS));
    }
  }

  @Property(seed = "3")
  void solvesWithNoRows(@ForAll boolean dense) {
    Tableau tableau = tableau(new SparseMatrix(new int[2], new int[0], new double[0]), 0, dense);
    tableau.setBasis(new BasisStatus[] {BasisStatus.AT_LOWER});
    tableau.setCosts(new double[] {3});
    tableau.refactor();
    tableau.computeReducedCosts();
    assertArrayEquals(new double[] {3}, tableau.reducedCost);
  }

  @Property(seed = "4")
  void replacesADependentColumnByALogical(@ForAll boolean dense) {
    SparseMatrix twins =
        new SparseMatrix(new int[] {0, 2, 4}, new int[] {0, 1, 0, 1}, new double[] {1, 2, 2, 4});
    Tableau tableau = tableau(twins, 2, dense);
    tableau.setBasis(
        new BasisStatus[] {
          BasisStatus.BASIC, BasisStatus.BASIC, BasisStatus.AT_LOWER, BasisStatus.AT_LOWER
        });
    tableau.refactor();
    assertEquals(1, tableau.repairs);
    assertTrue(Arrays.stream(tableau.basic).anyMatch(j -> j >= tableau.structurals));
    assertInverts(tableau, 0);
    assertInverts(tableau, 1);
  }

  private static Tableau tableau(SparseMatrix columns, int rows, boolean dense) {
    return dense
        ? new Tableau(columns, rows, new DenseInverse(columns, rows))
        : new Tableau(columns, rows, () -> {});
  }

  private static SparseMatrix randomColumns(int length, Random random) {
    int[] start = new int[2 * ROWS + 1];
    Arrays.setAll(start, j -> j * length);
    int[] index = new int[2 * ROWS * length];
    for (int j = 0; j < 2 * ROWS; j++) {
      int[] rows = random.ints(0, ROWS).distinct().limit(length).toArray();
      System.arraycopy(rows, 0, index, start[j], length);
    }
    double[] value = new double[index.length];
    Arrays.setAll(value, e -> (random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble()));
    return new SparseMatrix(start, index, value);
  }

  private static void exchange(Tableau tableau, int entering) {
    WorkVector column = new WorkVector(ROWS);
    tableau.solveEntering(entering, column);
    int position = 0;
    for (int i = 1; i < ROWS; i++) {
      if (Math.abs(column.value[i]) > Math.abs(column.value[position])) {
        position = i;
      }
    }
    tableau.factor.solveLeaving(position, new WorkVector(ROWS));
    tableau.exchange(position, entering, 0, column.value[position], BasisStatus.AT_LOWER);
    if (tableau.factor.isStale()) {
      tableau.refactor();
    }
  }

  /** Checks one column of B⁻¹B by a solve, and the same row by a transposed one. */
  private static void assertInverts(Tableau tableau, int position) {
    double[] unit = new double[tableau.rows];
    unit[position] = 1;
    WorkVector vector = new WorkVector(tableau.rows);
    tableau.solveEntering(tableau.basic[position], vector);
    assertArrayEquals(unit, Arrays.copyOf(vector.value, tableau.rows), 1e-8);

    tableau.factor.solveLeaving(position, vector);
    double[] row = new double[tableau.rows];
    for (int i = 0; i < row.length; i++) {
      int j = tableau.basic[i];
      row[i] =
          j < tableau.structurals
              ? tableau.columns.dot(j, vector.value)
              : vector.value[j - tableau.structurals];
    }
    assertArrayEquals(unit, row, 1e-8);

    WorkVector transposed = new WorkVector(tableau.rows);
    transposed.add(position, 1);
    tableau.factor.solveTransposed(transposed);
    assertArrayEquals(vector.value, transposed.value, 1e-8);
  }
}
