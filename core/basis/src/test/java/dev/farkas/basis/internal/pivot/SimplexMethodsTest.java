package dev.farkas.basis.internal.pivot;

import static dev.farkas.basis.internal.tableau.Tableaus.INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.basis.internal.tableau.Tableaus;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The dual and the primal method, each without the other. */
class SimplexMethodsTest {
  private static SearchStatus dual(Tableau tableau, long steps) {
    return new DualSimplex(tableau, new PivotRow(tableau), Tableaus.budget(steps)).run(1e-9, false);
  }

  private static SearchStatus primal(Tableau tableau) {
    return new PrimalSimplex(tableau, new PivotRow(tableau), Tableaus.budget(10_000)).run(1e-9);
  }

  private static void assertOptimal(Tableau tableau) {
    Tableaus.update(tableau);
    assertTrue(tableau.isPrimalFeasible(1e-7) && tableau.isDualFeasible(1e-7));
  }

  @Property(tries = 20, seed = "1")
  void theDualSolvesACoveringProgramAndThePrimalItsNewCosts(@ForAll long seed) {
    Random random = new Random(seed);
    Tableau tableau = Tableaus.covering(60, 90, random);
    assertEquals(SearchStatus.OPTIMAL, dual(tableau, 10_000));
    assertOptimal(tableau);
    Arrays.setAll(tableau.cost, j -> j < 90 ? random.nextDouble() : 0);
    Tableaus.update(tableau);
    double before = tableau.objective();
    assertEquals(SearchStatus.OPTIMAL, primal(tableau));
    assertOptimal(tableau);
    assertTrue(tableau.objective() < before);
  }

  @Example
  void theDualNamesARowThatCannotRise() {
    Tableau tableau =
        Tableaus.of(new double[][] {{1, 1}}, new double[] {0, 0, 3}, new double[] {1, 1, 4}, 1, 1);
    assertEquals(new SearchStatus(SearchStatus.Kind.INFEASIBLE, 2, 1), dual(tableau, 100));
  }

  @Example
  void theDualStallsWhenItsStepsRunOut() {
    assertEquals(SearchStatus.STALLED, dual(Tableaus.covering(60, 90, new Random(1)), 3));
  }

  @Example
  void thePrimalNamesAColumnThatNothingStops() {
    Tableau tableau =
        Tableaus.of(
            new double[][] {{1, -1}},
            new double[] {0, 0, -INFINITY},
            new double[] {INFINITY, INFINITY, 1},
            0,
            -1);
    assertEquals(new SearchStatus(SearchStatus.Kind.UNBOUNDED, 1, 1), primal(tableau));
  }

  @Example
  void thePrimalFlipsABoxWithoutAPivot() {
    Tableau tableau =
        Tableaus.of(new double[][] {{1}}, new double[] {0, 0}, new double[] {2, 5}, -1);
    assertEquals(SearchStatus.OPTIMAL, primal(tableau));
    assertArrayEquals(new BasisStatus[] {BasisStatus.AT_UPPER, BasisStatus.BASIC}, tableau.status);
  }

  @Example
  void impliedBoundsLeaveAMarginAndNeedARowThatStops() {
    double[] lower = {0, 1, 0, -INFINITY};
    double[] upper = {INFINITY, INFINITY, INFINITY, 10};
    ImpliedBounds.close(
        Tableaus.of(new double[][] {{2, 4, 0}}, lower, upper).columns, lower, upper);
    assertTrue(upper[0] > 3 && upper[0] < 3.01 && upper[1] > 2.5 && upper[1] < 2.51);
    assertEquals(INFINITY, upper[2]);
  }
}
