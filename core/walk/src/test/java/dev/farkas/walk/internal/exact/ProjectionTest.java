package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.cone;
import static dev.farkas.walk.internal.Fixtures.integers;
import static dev.farkas.walk.internal.Fixtures.over;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ProjectionTest {
  /** Seven rows in five columns depend on each other, and rows of ±1 take the path of bounds. */
  @Property(tries = 200, seed = "1")
  void theDescentIsOrthogonalToTheRowsAndSumsBackToTheCost(
      @ForAll long seed,
      @ForAll @IntRange(max = 5) int general,
      @ForAll @IntRange(max = 2) int bounds) {
    Polyhedron cone = cone(seed, general, 5);
    List<IntegerRow> rows = new ArrayList<>(cone.normals(IntStream.range(0, general)));
    for (int j = 0; j < bounds; j++) {
      rows.add(0, IntegerRows.times(IntegerRows.unit(j), BigInteger.valueOf(1 - 2L * j)));
    }
    Projection projection = Projection.of(rows, 5, cone.cost(), NO_CHECKPOINT);
    rows.forEach(row -> assertEquals(BigInteger.ZERO, row.dot(projection.descent())));
    RationalVector weights = projection.weights();
    BigInteger[] sum = IntegerRows.combine(rows, weights.numerators(), 5, NO_CHECKPOINT);
    IntegerRows.addMultiple(sum, weights.denominator().negate(), cone.cost());
    assertArrayEquals(sum, projection.descent());
  }

  @Example
  void theCostSlidesAlongAnEdgeAndVanishesAtAVertex() {
    Polyhedron polygon = new Polyhedron(polygon());
    Projection edge = polygon.projectCost(IntStream.of(0), NO_CHECKPOINT);
    assertArrayEquals(integers(1, -1), Gcd.primitive(edge.descent()));
    assertEquals(over(2, 5), edge.weights());
    assertTrue(polygon.projectCost(IntStream.of(0, 1), NO_CHECKPOINT).isZero());
  }
}
