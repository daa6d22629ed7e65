package dev.farkas.basis.internal.tableau;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.linalg.internal.sparse.WorkVector;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PivotRowTest {
  @Property(tries = 10, seed = "1")
  void agreesWithTheColumnsAndKeepsTheReducedCosts(@ForAll long seed) {
    Random random = new Random(seed);
    Tableau tableau = Tableaus.covering(15, 25, random);
    PivotRow row = new PivotRow(tableau);
    row.refresh();
    WorkVector column = new WorkVector(tableau.rows);
    for (int entering = 0; entering < 20; entering++) {
      tableau.solveEntering(entering, column);
      int position = Tableaus.largest(column.value, tableau.rows);
      double alpha = column.value[position];
      if (alpha != 0) {
        int leaving = tableau.basic[position];
        row.solve(position);
        row.price();
        assertEquals(alpha, row.entry(entering), 1e-9);
        row.updateReducedCosts(leaving, entering, alpha);
        tableau.exchange(position, entering, 0, alpha, BasisStatus.AT_LOWER);
        row.refresh(entering);
        row.refresh(leaving);
      }
    }
    double[] updated = tableau.reducedCost.clone();
    Tableaus.update(tableau);
    assertArrayEquals(tableau.reducedCost, updated, 1e-8);
  }
}
