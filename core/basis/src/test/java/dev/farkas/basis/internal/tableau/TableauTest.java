package dev.farkas.basis.internal.tableau;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TableauTest {
  private static final int ROWS = 60;

  /** From one entry a column to many, the bases go from triangular to sparse to dense. */
  @Property(tries = 25, seed = "1")
  void invertsTheBasisThroughUpdatesAndRefactoring(
      @ForAll @IntRange(min = 1, max = 30) int length, @ForAll long seed) {
    Random random = new Random(seed);
    Tableau tableau = new Tableau(randomColumns(length, random), ROWS, () -> {});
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

  @Example
  void replacesADependentColumnByALogical() {
    SparseMatrix twins =
        new SparseMatrix(new int[] {0, 2, 4}, new int[] {0, 1, 0, 1}, new double[] {1, 2, 2, 4});
    Tableau tableau = new Tableau(twins, 2, () -> {});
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
  }
}
