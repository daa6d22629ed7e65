package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.cone;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SteepestDescentTest {
  /** These are the optimality conditions of the projection on a cone, which fix it. */
  @Property(tries = 150, seed = "1")
  void theDirectionIsFeasibleAndItsMultipliersProveItSteepest(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int rows) {
    Polyhedron cone = cone(seed, rows, 4);
    SteepestDescent steepest = new SteepestDescent(cone, NO_CHECKPOINT);
    BigInteger[] direction = steepest.within(at(cone, 0, 0, 0, 0).active());
    RationalVector weights = steepest.multipliers();
    List<IntegerRow> normals = cone.normals(IntStream.range(0, rows));
    for (int i = 0; i < rows; i++) {
      int rate = normals.get(i).dot(direction).signum();
      assertTrue(rate >= 0, "feasible");
      assertTrue(weights.signum(i) >= 0, "dual feasible");
      assertEquals(0, rate * weights.signum(i), "complementary");
    }
    BigInteger[] sum = IntegerRows.combine(normals, weights.numerators(), 4, NO_CHECKPOINT);
    IntegerRows.addMultiple(sum, weights.denominator().negate(), cone.cost());
    assertArrayEquals(Gcd.primitive(sum), Gcd.primitive(direction));
  }
}
