package dev.farkas.walk.internal.dense;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;

class ExactVertexTest {
  private final Polyhedron polygon = new Polyhedron(polygon());

  private static ExactVertex solve(Polyhedron polyhedron, int... rows) {
    return new ExactVertex(
        polyhedron,
        DenseWalkTest.view(polyhedron, 0, 0),
        new WalkStatus.Vertex(set(rows), List.of()),
        true,
        NO_CHECKPOINT);
  }

  @Example
  void theOptimalVertexGivesItsProof() {
    Outcome.Optimal optimal = (Outcome.Optimal) solve(polygon, 0, 1).proof().orElseThrow();
    assertEquals(RationalVector.of(2, 2), optimal.point());
    assertEquals(RationalVector.of(1, 1), optimal.duals());
  }

  @Example
  void aNegativeMultiplierIsNoProof() {
    ExactVertex vertex = solve(polygon, 1, 3);
    assertTrue(vertex.position().isFeasible());
    assertEquals(Optional.empty(), vertex.proof());
    assertTrue(Double.isFinite(vertex.logWrongMultiplier()));
  }

  @Example
  void anInfeasiblePointIsNoProof() {
    ExactVertex vertex = solve(polygon, 0, 3);
    assertEquals(RationalVector.of(4, 0), vertex.position().point());
    assertEquals(Double.NEGATIVE_INFINITY, vertex.logWrongMultiplier());
    assertEquals(Optional.empty(), vertex.proof());
  }

  @Example
  void rowsThatDoNotSpanTheCostAreNoProof() {
    ExactVertex vertex = solve(new Polyhedron(inequalities(row(1, 1), row(1, 0, 0))), 0);
    assertFalse(vertex.spansCost());
    assertEquals(Optional.empty(), vertex.proof());
  }

  @Example
  void theNextViewMagnifiesATinyViolationToAboutOne() {
    long big = 1L << 50;
    Polyhedron cut =
        new Polyhedron(
            inequalities(row(1, 1), row(1, 0, 1), row(0, 1, 1), row(big, big, 2 * big + 1)));
    MagnifiedProgram next = DenseWalkTest.view(cut, 0, 0).centredOn(solve(cut, 0, 1));
    assertEquals(RationalVector.of(1, 1), next.centre().point());
    assertTrue(next.slack(2) < -0.4 && next.slack(2) > -2.5, "slack " + next.slack(2));
  }
}
