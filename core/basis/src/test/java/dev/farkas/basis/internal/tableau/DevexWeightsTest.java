package dev.farkas.basis.internal.tableau;

import static dev.farkas.basis.internal.tableau.Tableaus.INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.farkas.linalg.internal.sparse.WorkVector;
import net.jqwik.api.Example;

class DevexWeightsTest {
  @Example
  void anExchangeLengthensTheEdgesOfItsRow() {
    Tableau tableau =
        Tableaus.of(
            new double[][] {{1, 5, 0}},
            new double[4],
            new double[] {INFINITY, INFINITY, INFINITY, 1});
    DevexWeights weights = new DevexWeights(tableau);
    weights.reset();
    PivotRow row = new PivotRow(tableau);
    row.refresh();
    WorkVector column = new WorkVector(1);
    tableau.solveEntering(0, column);
    row.solve(0);
    row.price();
    assertFalse(weights.update(0, 0, column, row));
    assertEquals(1.0 / 25, weights.merit(1, 1));
    assertEquals(1, weights.merit(2, 1));
  }
}
