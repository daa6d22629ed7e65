package dev.farkas.walk.internal.steer;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.cone;
import static dev.farkas.walk.internal.Fixtures.context;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.NullSpace;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.walk.internal.exact.ExactWalk;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Projection;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ActiveSetTest {
  private static final int COLUMNS = 6;

  private static ActiveSet holdingAll(Polyhedron cone) {
    ActiveSet active =
        new ActiveSet(
            UnitRowsTest.rows(cone),
            new NullSpace(COLUMNS, COLUMNS),
            UnitRowsTest.unitCost(cone),
            true,
            NO_CHECKPOINT);
    IntStream.range(0, cone.size()).forEach(active::hold);
    return active;
  }

  private static void assertDescends(RationalVector exact, ActiveSet active) {
    double[] descent = active.descent();
    if (IntegerRows.isZero(exact.numerators())) {
      assertEquals(0, Dense.largest(descent), 1e-9);
    } else {
      Dense.normalize(descent);
      assertArrayEquals(UnitRowsTest.normalized(exact), descent, 1e-7);
    }
  }

  /** So many releases also make the face be rebuilt. */
  @Property(tries = 10, seed = "1")
  void theDescentAndTheEdgesFollowHoldsAndReleases(@ForAll long seed) {
    Polyhedron cone = cone(seed, 4, COLUMNS);
    SparseRow[] rows = UnitRowsTest.rows(cone);
    ActiveSet active = holdingAll(cone);
    Random random = new Random(seed);
    for (int change = 0; change < 120; change++) {
      int place = random.nextInt(4);
      int released = active.member(place);
      active.release(place);
      active.refactorIfDue();
      Projection exact = cone.projectCost(active.members().stream(), NO_CHECKPOINT);
      assertDescends(RationalVector.of(exact.descent(), BigInteger.ONE), active);
      active.hold(released);
      for (int k = 0; k < 4; k++) {
        assertEquals(k == place ? 1 : 0, rows[active.member(k)].dot(active.edge(place)), 1e-9);
      }
    }
  }

  /**
   * Nothing stops a descent in a cone, so the exact conic walk ends with its projection as a ray.
   */
  @Property(tries = 100, seed = "2")
  void theConeProjectionAgreesWithTheExactOne(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = COLUMNS) int rows) {
    Polyhedron cone = cone(seed, rows, COLUMNS);
    ActiveSet active = holdingAll(cone);
    boolean released = new ConeProjection(UnitRowsTest.rows(cone), active, NO_CHECKPOINT).settle();
    Outcome exact =
        new ExactWalk(
                cone, at(cone, new long[COLUMNS]), JumpRule.CONIC, "walking", context().build())
            .run();
    assertDescends(
        exact instanceof Outcome.Unbounded open ? open.ray() : RationalVector.zeros(COLUMNS),
        active);
    assertEquals(active.size() < rows, released);
  }
}
