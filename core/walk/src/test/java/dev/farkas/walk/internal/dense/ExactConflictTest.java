package dev.farkas.walk.internal.dense;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.row;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.util.Optional;
import net.jqwik.api.Example;

class ExactConflictTest {
  /** Tries the guess that the last row contradicts x ≥ 1 and y ≥ 1. */
  private static Optional<Outcome> proof(long... last) {
    Polyhedron polyhedron =
        new Polyhedron(inequalities(row(0, 0), row(1, 0, 1), row(0, 1, 1), last));
    return ExactConflict.proof(polyhedron, new WalkStatus.Conflict(set(0, 1), 2), NO_CHECKPOINT);
  }

  @Example
  void aTrueConflictGivesFarkasMultipliers() {
    assertEquals(
        RationalVector.of(2, 3, 1),
        ((Outcome.Infeasible) proof(-2, -3, -4).orElseThrow()).farkas());
  }

  @Example
  void rowsThatOnlyTouchOrNeedANegativeMultiplierGiveNone() {
    assertEquals(Optional.empty(), proof(-2, -3, -5));
    assertEquals(Optional.empty(), proof(-2, 3, 4));
  }
}
