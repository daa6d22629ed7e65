package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.integers;
import static dev.farkas.walk.internal.Fixtures.over;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import org.apache.commons.numbers.fraction.BigFraction;

class PositionTest {
  private final Polyhedron polygon = new Polyhedron(polygon());

  @Example
  void theRatioTestStopsAtTheNearestHalfspace() {
    Position origin = at(polygon, 0, 0);
    Position right = origin.endOf(integers(2, 0)).orElseThrow();
    assertEquals(RationalVector.of(3, 0), right.point());
    assertEquals(set(1, 3), right.active());
    assertEquals(set(0, 2), origin.endOf(integers(0, 1)).orElseThrow().active());
    assertEquals(set(0, 1), origin.endOf(integers(1, 1)).orElseThrow().active());
  }

  @Example
  void stepsThatDoublesCannotTellApartAreOrderedExactly() {
    long far = 1L << 60;
    Polyhedron walls =
        new Polyhedron(inequalities(row(0), row(-1, -far - 1), row(-1, -far), row(-1, -far - 2)));
    assertEquals(set(1), at(walls, 0).endOf(integers(1)).orElseThrow().active());
  }

  @Example
  void aStepFromAFractionalPointIsInUnitsOfTheDirection() {
    Position inside = new Position(polygon, over(2, 1, 1), NO_CHECKPOINT);
    assertEquals(
        BigFraction.of(3, 4), inside.longestStep(integers(0, 4)).orElseThrow().toFraction());
  }

  @Example
  void nothingStopsARay() {
    Polyhedron halfLine = new Polyhedron(inequalities(row(0), row(1, -1)));
    assertEquals(Optional.empty(), at(halfLine, 0).longestStep(integers(1)));
  }

  @Example
  void anEqualityIsViolatedOnBothSides() {
    ProgramBuilder lp = LinearProgram.builder();
    lp.variable("x").equalTo(1);
    Polyhedron point = new Polyhedron(lp.build());
    assertEquals(
        List.of(false, true, false),
        Stream.of(0, 1, 2).map(x -> at(point, x).isFeasible()).toList());
  }
}
