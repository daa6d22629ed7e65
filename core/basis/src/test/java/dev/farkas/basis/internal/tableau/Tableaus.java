package dev.farkas.basis.internal.tableau;

import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small tableaus, from rows in which each logical is the row's activity. */
public final class Tableaus {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private Tableaus() {}

  /**
   * Returns the tableau of all logicals, up to date. The vectors go over structurals, then
   * logicals.
   */
  public static Tableau of(double[][] rows, double[] lower, double[] upper, double... cost) {
    int[] start = new int[rows.length + 1];
    List<Integer> index = new ArrayList<>();
    List<Double> value = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        if (rows[i][j] != 0) {
          index.add(j);
          value.add(-rows[i][j]);
        }
      }
      start[i + 1] = index.size();
    }
    SparseMatrix byRow =
        new SparseMatrix(
            start,
            index.stream().mapToInt(j -> j).toArray(),
            value.stream().mapToDouble(x -> x).toArray());
    Tableau tableau = new Tableau(byRow.transpose(rows[0].length), rows.length, () -> {});
    tableau.setBasis(Crash.logicalBasis(tableau));
    tableau.setBounds(lower, upper);
    System.arraycopy(cost, 0, tableau.cost, 0, cost.length);
    tableau.setBasis(Crash.logicalBasis(tableau));
    update(tableau);
    return tableau;
  }

  /** Returns a covering program: minimise a positive cost, with x ≥ 0 and activities from 1 on. */
  public static Tableau covering(int height, int width, Random random) {
    double[][] rows = new double[height][width];
    for (double[] row : rows) {
      random.ints(4, 0, width).forEach(j -> row[j] = 1 + random.nextDouble());
    }
    double[] lower = new double[width + height];
    Arrays.fill(lower, width, lower.length, 1);
    double[] upper = new double[lower.length];
    Arrays.fill(upper, INFINITY);
    return of(rows, lower, upper, random.doubles(width, 1, 2).toArray());
  }

  public static void update(Tableau tableau) {
    tableau.refactor();
    tableau.computeValues();
    tableau.computeReducedCosts();
  }

  /** Returns the place of the largest among the first so many entries. */
  public static int largest(double[] values, int count) {
    return IntStream.range(0, count)
        .boxed()
        .max(Comparator.comparingDouble(k -> Math.abs(values[k])))
        .orElseThrow();
  }

  public static IterationBudget budget(long steps) {
    IterationBudget budget = new IterationBudget(SolveContext.builder().build());
    budget.begin(steps, () -> 0);
    return budget;
  }
}
