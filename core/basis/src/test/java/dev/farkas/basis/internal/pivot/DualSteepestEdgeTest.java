package dev.farkas.basis.internal.pivot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.basis.internal.tableau.Tableaus;
import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DualSteepestEdgeTest {
  /** With many rows the short list and its cutoff come into play. */
  @Property(tries = 6, seed = "1")
  void choosesTheSteepestRowThroughUpdates(@ForAll @IntRange(min = 20, max = 900) int rows) {
    Tableau tableau = Tableaus.covering(rows, rows, new Random(rows));
    Random random = new Random(1);
    Arrays.setAll(tableau.lower, j -> tableau.lower[j] * (1 + random.nextDouble()));
    Tableaus.update(tableau);
    PivotRow row = new PivotRow(tableau);
    row.refresh();
    DualSteepestEdge pricing = new DualSteepestEdge(tableau);
    pricing.resume(1e-7);
    WorkVector column = new WorkVector(rows);
    WorkVector products = new WorkVector(rows);
    for (int pivot = 0; pivot < 6 && !tableau.isPrimalFeasible(1e-7); pivot++) {
      double steepest =
          IntStream.range(0, rows).mapToDouble(i -> merit(tableau, row, i)).max().orElseThrow();
      int position = pricing.choose();
      assertEquals(steepest, merit(tableau, row, position), 1e-9);
      row.price();
      int entering = row.index[Tableaus.largest(row.value, row.count)];
      int leaving = tableau.basic[position];
      tableau.solveEntering(entering, column);
      products.copy(row.inverseRow);
      tableau.factor.solve(products);
      pricing.update(position, column, products);
      double length = tableau.excess(position) / column.value[position];
      tableau.step(column, length);
      tableau.exchange(position, entering, length, column.value[position], BasisStatus.AT_LOWER);
      row.refresh(entering);
      row.refresh(leaving);
      pricing.touch(column);
    }
  }

  private static double merit(Tableau tableau, PivotRow row, int position) {
    row.solve(position);
    return Math.pow(tableau.excess(position), 2) / row.inverseRow.squaredNorm();
  }
}
