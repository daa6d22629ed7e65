package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.integers;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Verifier;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;

class AffineHullTest {
  /** The first two rows are an implicit equality, x = y, and the others are 0 ≤ x ≤ 1. */
  private static Polyhedron segment(long... cost) {
    return new Polyhedron(
        inequalities(cost, row(1, -1, 0), row(-1, 1, 0), row(1, 0, 0), row(-1, 0, -1)));
  }

  @Example
  void findsAnImplicitEqualityAndAnExitWithinIt() {
    Polyhedron segment = segment(0, -1);
    AffineHull hull = new AffineHull(segment, context().build());
    Exit.Open exit = assertInstanceOf(Exit.Open.class, hull.ask(set(0, 1, 2), segment.cost()));
    assertArrayEquals(integers(1, 1), Gcd.primitive(exit.direction()));
    assertEquals(set(0, 1), hull.equalities());
    assertEquals(1, hull.kernel().dimension());
  }

  /** Between them, the two costs need each side of the equality. */
  @Example
  void theMultipliersOfAnImplicitEqualityAreNonnegative() {
    for (Polyhedron segment : List.of(segment(3, -1), segment(-1, 3))) {
      AffineHull hull = new AffineHull(segment, context().build());
      hull.ask(set(0, 1), IntegerRow.ofDense(integers(1, 1)));
      assertEquals(set(0, 1), hull.equalities());
      Exit.Blocked proof =
          assertInstanceOf(Exit.Blocked.class, hull.ask(set(0, 1, 2), segment.cost()));
      Outcome outcome = segment.optimal(RationalVector.zeros(2), proof.multipliers());
      assertEquals(Optional.empty(), Verifier.objection(segment.program(), outcome));
    }
  }

  @Example
  void aJumpLandsInsideOnShortNumbers() {
    Polyhedron polygon = new Polyhedron(polygon());
    Position origin = at(polygon, 0, 0);
    BigInteger big = BigInteger.valueOf(3).pow(100);
    Position landing =
        new AffineHull(polygon, context().build())
            .land(
                origin,
                integers(1, 1),
                new Ratio(big, big.add(BigInteger.TWO)),
                near -> near.isBelow(origin, polygon.cost()));
    assertTrue(landing.isFeasible());
    assertEquals(set(), landing.active());
    assertArrayEquals(new double[] {1, 1}, landing.point().toDoubles(), 0.25);
    assertTrue(landing.point().denominator().bitLength() < 10);
  }
}
