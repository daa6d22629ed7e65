package dev.farkas.walk.internal.steer;

import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.walk.internal.exact.Polyhedron;
import net.jqwik.api.Example;

class SlacksTest {
  private static final double[] RIGHT = {1, 0};

  /** Moving right meets a shallow row after 1, and a steep one after 1.001. */
  private static Slacks shallowThenSteep() {
    SparseRow[] rows = {
      SparseRow.of(new double[] {-0.01, 1}), SparseRow.of(new double[] {-1, 0}), SparseRow.unit(0)
    };
    return new Slacks(rows, new double[] {0.01, 1.001, 0.5}, new double[2]);
  }

  @Example
  void theNearestRowThatIsNotHeldStopsAMove() {
    assertEquals(new Slacks.Block(0, 1), shallowThenSteep().aim(RIGHT, set()));
    assertEquals(new Slacks.Block(1, 1.001), shallowThenSteep().aim(RIGHT, set(0)));
    assertEquals(-1, shallowThenSteep().aim(RIGHT, set(0, 1)).row());
  }

  @Example
  void aMoveUsesUpSlackAndMayTurnToTheNearerSide() {
    Slacks slacks = shallowThenSteep();
    slacks.advance(slacks.aimEitherWay(RIGHT.clone(), set()).step());
    assertArrayEquals(new double[] {-0.5, 0}, slacks.point());
    assertEquals(1.5, slacks.aim(RIGHT, set()).step(), 1e-12);
    assertTrue(slacks.isDegenerate(set(), -1));
    assertFalse(slacks.isDegenerate(set(2), -1));
  }

  @Example
  void liftingMakesAnInfeasiblePointInterior() {
    Polyhedron polygon = new Polyhedron(polygon());
    double[] atZero = {1, -4, 2, -1};
    Slacks slacks =
        Slacks.lifted(
            polygon, UnitRowsTest.unitRows(polygon), new double[3], i -> atZero[i], set(), () -> 1);
    assertArrayEquals(new double[] {0, 0, 6}, slacks.point());
    assertEquals(new Slacks.Block(1, 3), slacks.aim(new double[] {0, 0, -1}, set()));
  }
}
