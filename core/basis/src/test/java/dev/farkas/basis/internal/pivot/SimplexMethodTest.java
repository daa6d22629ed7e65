package dev.farkas.basis.internal.pivot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.basis.internal.tableau.Tableaus;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

/** The rules that both methods follow. */
class SimplexMethodTest {
  private final Tableau tableau = Tableaus.covering(20, 30, new Random(1));
  private final DualSimplex method =
      new DualSimplex(tableau, new PivotRow(tableau), Tableaus.budget(1));

  private void pivotOnce() {
    assertEquals(SearchStatus.STALLED, method.run(1e-9, false));
    assertEquals(1, tableau.factor.updates());
  }

  @Example
  void aStatusNeedsFreshFactorsUnlessTheCallerChecksIt() {
    assertEquals(SearchStatus.OPTIMAL, method.conclude(SearchStatus.OPTIMAL));
    pivotOnce();
    assertNull(method.conclude(SearchStatus.OPTIMAL));
    assertTrue(method.refactorDue);
    method.trustsUpdates = true;
    assertEquals(SearchStatus.OPTIMAL, method.conclude(SearchStatus.OPTIMAL));
  }

  @Example
  void freshFactorsTakeAnInaccuratePivotButNotNoise() {
    assertTrue(method.isNoise(1e-8, 2e-8));
    assertFalse(method.isNoise(1, 1.001));
    assertFalse(method.needsFreshFactors(1, 1.001));
    assertTrue(method.refactorDue);
  }

  @Example
  void updatedFactorsTakeOnlyAnAccuratePivot() {
    pivotOnce();
    assertFalse(method.needsFreshFactors(1, 1 + 1e-9) || method.refactorDue);
    assertFalse(method.isNoise(1e-8, 2e-8));
    assertTrue(method.needsFreshFactors(1, 1.001));
  }

  @Example
  void aSmallPivotIsTakenInTheEnd() {
    assertFalse(method.postpones(1e-3));
    assertEquals(10, IntStream.range(0, 50).filter(k -> method.postpones(1e-8)).count());
  }

  @Example
  void onlyAnUnbrokenRunOfDegeneratePivotsCallsForPerturbation() {
    method.tolerance = 1e-7;
    double[] room = {0, 0, 1, 0, 0, 0, 0, 0, 0};
    assertArrayEquals(
        new int[] {5, 8},
        IntStream.range(0, room.length)
            .filter(k -> method.needsPerturbation(room[k], 2))
            .toArray());
  }
}
