package dev.farkas.linalg.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Example;

class LogScalingTest {
  private static final double NONE = Double.NaN;

  private static LogScaling of(double[]... logs) {
    Entries entries = new Entries();
    for (int i = 0; i < logs.length; i++) {
      for (int j = 0; j < logs[i].length; j++) {
        if (!Double.isNaN(logs[i][j])) {
          entries.add(i, j, logs[i][j]);
        }
      }
    }
    return new LogScaling(SparseMatrix.ofRows(entries, logs.length), logs[0].length, () -> {});
  }

  @Example
  void leastSquaresUndoesUnitsThatEquilibrationAloneDoesNot() {
    LogScaling scaling =
        of(
            new double[] {0, 3000, NONE},
            new double[] {NONE, 3100, 5100},
            new double[] {-70, NONE, 4930});
    assertEquals(0, scaling.shortfall(scaling.equilibrate(scaling.leastSquares(1e-9))), 3);
    assertTrue(scaling.shortfall(scaling.equilibrate(new double[3])) > 1000);
  }

  @Example
  void equilibrationTakesTheRowsFirstAndLeavesEmptyLinesAlone() {
    LogScaling scaling =
        of(
            new double[] {10, 4, NONE},
            new double[] {20, 17, NONE},
            new double[] {NONE, NONE, NONE});
    double[] shifts = scaling.equilibrate(new double[3]);
    assertArrayEquals(new double[] {0, 3, 0, -10, -20, 0}, shifts, 1e-9);
    assertEquals(3, scaling.shortfall(shifts));
  }

  @Example
  void ruizLetsTheGreaterOfQAndASetEachColumn() {
    double[] shift = new double[3];
    of(new double[] {0, 12})
        .equilibrateWith(of(new double[] {40, NONE}, new double[] {NONE, -30}), shift);
    assertEquals(-20, shift[0]);
    assertEquals(0, 12 + shift[1] + shift[2], 1);
  }
}
