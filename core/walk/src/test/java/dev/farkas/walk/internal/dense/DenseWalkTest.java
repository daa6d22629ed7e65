package dev.farkas.walk.internal.dense;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.steer.Walker;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class DenseWalkTest {
  static MagnifiedProgram view(Polyhedron polyhedron, long... centre) {
    return MagnifiedProgram.first(
        new Coordinates(polyhedron, NO_CHECKPOINT), at(polyhedron, centre));
  }

  private static WalkStatus walk(
      LinearProgram program, JumpRule rule, SolveContext context, long... centre) {
    Polyhedron polyhedron = new Polyhedron(program);
    return new DenseWalk(polyhedron, view(polyhedron, centre), context)
        .run(new Walker(rule, context), set());
  }

  @Property(seed = "1")
  void reachesTheOptimalVertexFromOutside(@ForAll JumpRule rule) {
    assertEquals(
        new WalkStatus.Vertex(set(0, 1), List.of()),
        walk(polygon(), rule, context().build(), -7, 30));
  }

  @Property(seed = "2")
  void namesJustTheRowsOfAConflict(@ForAll JumpRule rule) {
    LinearProgram program =
        inequalities(row(0, 0), row(1, 0, 1), row(1, -1, -50), row(0, 1, 1), row(-1, -1, -1));
    WalkStatus.Conflict conflict =
        assertInstanceOf(WalkStatus.Conflict.class, walk(program, rule, context().build(), 0, 0));
    BitSet rows = set(conflict.contradicted());
    rows.or(conflict.rows());
    assertEquals(set(0, 2, 3), rows);
  }

  @Example
  void seesARay() {
    assertInstanceOf(
        WalkStatus.Ray.class,
        walk(inequalities(row(-1, 0), row(-1, 1, -1)), JumpRule.ORACLE, context().build(), 0, 0));
  }

  @Example
  void pinsALineThatNoRowBounds() {
    WalkStatus.Vertex vertex =
        (WalkStatus.Vertex)
            walk(inequalities(row(1, 0), row(1, 0, -1)), JumpRule.ORACLE, context().build(), 0, 0);
    assertEquals(set(0), vertex.rows());
    assertEquals(
        List.of(1),
        vertex.pins().stream()
            .filter(WalkStatus.Pin::alongLine)
            .map(WalkStatus.Pin::axis)
            .toList());
  }

  @Example
  void reportsEachMoveInTheUnitsOfItsProgram() {
    LinearProgram program = polygon();
    List<Move> moves = new ArrayList<>();
    walk(program, JumpRule.ORACLE, context().onMove(moves::add).build(), -7, 30);
    assertEquals(3, moves.get(0).point().size(), "the search for a point has the column t");
    Move last = moves.get(moves.size() - 1);
    assertSame(program, last.program());
    assertArrayEquals(new double[] {2, 2}, last.point().toDoubles(), 1e-3);
    for (Move move : moves.subList(1, moves.size())) {
      for (Row row : move.activeRows()) {
        BigFraction side = row.sides().lower().or(row.sides()::upper).orElseThrow();
        assertEquals(side.doubleValue(), row.coefficients().dot(move.point()).doubleValue(), 1e-3);
      }
    }
  }
}
