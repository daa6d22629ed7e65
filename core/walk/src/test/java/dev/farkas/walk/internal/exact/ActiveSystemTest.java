package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.integers;
import static dev.farkas.walk.internal.Fixtures.over;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.RationalVector;
import java.util.Optional;
import net.jqwik.api.Example;

class ActiveSystemTest {
  private final Polyhedron polygon = new Polyhedron(polygon());

  @Example
  void solvesForAVertexAndItsMultipliersByHalfspace() {
    ActiveSystem system = new ActiveSystem(polygon, set(1, 3), NO_CHECKPOINT);
    assertEquals(RationalVector.of(3, 0), system.point());
    assertEquals(Optional.of(over(2, 0, 3, 0, -1)), system.multipliers(integers(-3, -2)));
  }

  @Example
  void leavesOutDependentRowsAndFindsNoMultipliersBeyondTheirSpan() {
    Polyhedron twice = new Polyhedron(inequalities(row(0, 0), row(1, 1, 2), row(2, 2, 4)));
    ActiveSystem system = new ActiveSystem(twice, set(0, 1), NO_CHECKPOINT);
    assertEquals(1, system.independentNormals().size());
    assertTrue(system.multipliers(integers(3, 3)).isPresent());
    assertEquals(Optional.empty(), system.multipliers(integers(3, 2)));
  }
}
