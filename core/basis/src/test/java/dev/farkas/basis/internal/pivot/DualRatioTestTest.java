package dev.farkas.basis.internal.pivot;

import static dev.farkas.basis.internal.tableau.Tableaus.INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.basis.internal.tableau.Tableaus;
import java.util.Arrays;
import net.jqwik.api.Example;

class DualRatioTestTest {
  private DualRatioTest test;

  /** Chooses on one row that must reach a side, in three variables from 0 to 1, 1 and 5. */
  private int choose(double side, double[] entries, double... costs) {
    Tableau tableau =
        Tableaus.of(
            new double[][] {entries},
            new double[] {0, 0, 0, side},
            new double[] {1, 1, 5, INFINITY},
            costs);
    PivotRow row = new PivotRow(tableau);
    row.refresh();
    row.solve(0);
    row.price();
    test = new DualRatioTest(tableau);
    return test.choose(row, tableau.excess(0), 1e-9, 1e-7, false);
  }

  @Example
  void takesTheFirstBreakpointIfThatMendsTheRow() {
    assertEquals(0, choose(0.5, new double[] {1, 1, 1}, 1, 2, 3));
    assertEquals(0, test.flips);
  }

  @Example
  void flipsTheBoxesThatItPasses() {
    assertEquals(2, choose(2.5, new double[] {1, 1, 1}, 1, 2, 3));
    assertArrayEquals(
        new int[] {0, 1}, Arrays.stream(test.variable, 0, test.flips).sorted().toArray());
  }

  @Example
  void prefersALargePivotWithinTheTolerance() {
    assertEquals(2, choose(1e-4, new double[] {1e-3, 0, 1}, 1e-3, 2, 1 + 1e-8));
  }

  @Example
  void findsNothingIfAllTheFlipsFallShort() {
    assertEquals(-1, choose(8, new double[] {1, 1, 1}, 1, 2, 3));
    assertEquals(-1, choose(1, new double[] {-1, -1, -1}, 1, 2, 3));
  }
}
