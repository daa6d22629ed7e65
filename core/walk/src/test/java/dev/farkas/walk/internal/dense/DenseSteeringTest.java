package dev.farkas.walk.internal.dense;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.over;
import static dev.farkas.walk.internal.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.steer.UnitRows;
import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DenseSteeringTest {
  private static final long BIG = 1L << 60;

  /** Two rows that are one in doubles, and meet at (1, 1) with both duals 1. */
  private final Polyhedron sliver =
      new Polyhedron(
          inequalities(
              row(2 * BIG + 1, 2 * BIG + 1),
              row(BIG + 1, BIG, 2 * BIG + 1),
              row(BIG, BIG + 1, 2 * BIG + 1)));

  @Example
  void rowsThatDoublesCannotTellApartBecomeTheAxes() {
    Coordinates coordinates = new Coordinates(sliver, NO_CHECKPOINT);
    UnitRows rows = coordinates.rows();
    assertTrue(Math.abs(rows.row(0).dot(rows.row(1).toDense(2))) < 0.9);
    double[] step = {1, -2};
    RationalVector moved = at(sliver, 1, 1).plus(coordinates.displacement(step, -3, NO_CHECKPOINT));
    for (int i = 0; i < 2; i++) {
      assertEquals(rows.row(i).dot(step), rows.slack(at(sliver, 1, 1).at(moved), i, -3), 1e-9);
    }
  }

  @Property(seed = "1")
  void provesTheVertexOfSuchRows(@ForAll JumpRule rule) {
    Outcome outcome =
        new DenseSteering(sliver, rule, context().build()).from(at(sliver, 0, 0)).orElseThrow();
    assertEquals(RationalVector.of(1, 1), ((Outcome.Optimal) outcome).point());
  }

  /** The sides differ by far less than the walk loosens them, so the first round guesses wrong. */
  @Property(seed = "2")
  void refinementFindsTheTightestOfManyCloseRows(@ForAll JumpRule rule) {
    long[][] rows = new long[20][];
    Arrays.setAll(rows, i -> row(BIG, BIG + i));
    Polyhedron close = new Polyhedron(inequalities(row(1), rows));
    SolveContext context = context().build();
    Outcome outcome = new DenseSteering(close, rule, context).from(at(close, 5)).orElseThrow();
    assertEquals(over(BIG, BIG + 19), ((Outcome.Optimal) outcome).point());
    assertTrue(context.statistics().count(Moves.STEERING_ROUNDS) > 1);
  }

  @Example
  void aRayEndsItWithTheFeasibleStartKept() {
    Polyhedron open = new Polyhedron(inequalities(row(-1), row(1, 0)));
    DenseSteering steering = new DenseSteering(open, JumpRule.ORACLE, context().build());
    assertEquals(Optional.empty(), steering.from(at(open, 3)));
    assertTrue(steering.sawRay());
    assertEquals(RationalVector.of(3), steering.bestFeasible().orElseThrow().point());
  }
}
