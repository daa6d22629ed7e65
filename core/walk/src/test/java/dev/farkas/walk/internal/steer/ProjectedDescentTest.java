package dev.farkas.walk.internal.steer;

import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.linalg.internal.dense.NullSpace;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ProjectedDescentTest {
  private double[] point = new double[2];
  private List<Move.Kind> moves = new ArrayList<>();

  private ProjectedDescent fromOrigin(LinearProgram program, JumpRule rule, int floor) {
    Polyhedron polyhedron = new Polyhedron(program);
    UnitRows rows = UnitRowsTest.unitRows(polyhedron);
    Position origin = at(polyhedron, 0, 0);
    double[] room =
        IntStream.range(0, polyhedron.size()).mapToDouble(i -> rows.slack(origin, i, 0)).toArray();
    point = new double[2];
    moves = new ArrayList<>();
    ProjectedDescent descent =
        new ProjectedDescent(
            new Walker(rule, context().build()),
            new Slacks(UnitRowsTest.rows(polyhedron), room, point),
            new NullSpace(2, 2),
            UnitRowsTest.unitCost(polyhedron),
            floor,
            (kind, held) -> moves.add(kind));
    descent.startOn(origin.active(), false);
    return descent;
  }

  @Property(seed = "1")
  void jumpsFromTheFirstVertexAndReachesTheOptimalOne(@ForAll JumpRule rule) {
    ProjectedDescent descent = fromOrigin(polygon(), rule, -1);
    assertEquals(ProjectedDescent.End.VERTEX, descent.run());
    assertEquals(List.of(Move.Kind.START, Move.Kind.JUMP), moves.subList(0, 2));
    assertArrayEquals(new double[] {2, 2}, point, 1e-9);
    assertEquals(set(0, 1), descent.active().members());
    assertEquals(1, descent.largestMultiplier(), "both duals are 1, and this row is the longer");
  }

  @Property(seed = "2")
  void endsOnARayOrAtTheFloor(@ForAll JumpRule rule) {
    LinearProgram wedge = inequalities(row(-1, 0), row(-1, 1, -1));
    assertEquals(ProjectedDescent.End.RAY, fromOrigin(wedge, rule, -1).run());
    assertEquals(ProjectedDescent.End.GOAL, fromOrigin(wedge, rule, 0).run());
    assertArrayEquals(new double[] {1, 0}, point, 1e-12);
  }
}
