package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.integers;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.Optional;
import net.jqwik.api.Example;

class ImprovingEdgesTest {
  private static Optional<BigInteger[]> sum(LinearProgram program, long... vertex) {
    Polyhedron polyhedron = new Polyhedron(program);
    return ImprovingEdges.sum(polyhedron, at(polyhedron, vertex).active(), set(), NO_CHECKPOINT)
        .map(Gcd::primitive);
  }

  @Example
  void addsJustTheEdgesAlongWhichTheCostFalls() {
    assertArrayEquals(integers(1, 1), sum(polygon(), 0, 0).orElseThrow());
    assertArrayEquals(integers(-1, 2), sum(polygon(), 3, 0).orElseThrow());
  }

  @Example
  void hasNoneAtTheOptimumOrAtADegenerateVertex() {
    assertEquals(Optional.empty(), sum(polygon(), 2, 2));
    assertEquals(
        Optional.empty(),
        sum(inequalities(row(-1, -1), row(1, 0, 0), row(0, 1, 0), row(1, 1, 0)), 0, 0));
  }
}
