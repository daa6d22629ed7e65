package dev.farkas.basis.internal.tableau;

import static dev.farkas.basis.internal.tableau.Tableaus.INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import net.jqwik.api.Example;

class CrashTest {
  @Example
  void aCostlessColumnReplacesTheLogicalOfAnEqualityOnly() {
    double[] lower = {0, 0, 0, 4, 0};
    double[] upper = {INFINITY, INFINITY, INFINITY, 4, 9};
    double[] cost = {1, 0, 0, 0, 0};
    Tableau tableau = Tableaus.of(new double[][] {{1, 1, 0}, {1, 1, 1}}, lower, upper, cost);
    tableau.setBasis(Crash.basis(tableau, lower, upper, cost));
    assertArrayEquals(new int[] {1, 4}, tableau.basic);
  }
}
