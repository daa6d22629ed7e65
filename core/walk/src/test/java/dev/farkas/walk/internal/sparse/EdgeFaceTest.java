package dev.farkas.walk.internal.sparse;

import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.refine.BasisMemory;
import dev.farkas.basis.internal.refine.BasisSearch;
import dev.farkas.basis.internal.refine.BasisSolver;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.DevexWeights;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.steer.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

/** One step of the sparse walk, part by part, from the basis of slacks. */
class EdgeFaceTest {
  private final SolveContext context = context().build();
  private final Walker walker = new Walker(JumpRule.ORACLE, context);

  /** Runs checks on the tableau as a search gets it, and then lets the walk finish. */
  private void atFirstBasis(LinearProgram program, Consumer<ScaledProgram> checks) {
    List<ScaledProgram> checked = new ArrayList<>();
    Function<ScaledProgram, BasisSearch> search =
        scaled ->
            new BasisSearch() {
              @Override
              public SearchStatus solve(boolean warm) {
                scaled.tableau.refactor();
                scaled.tableau.computeValues();
                checks.accept(scaled);
                checked.add(scaled);
                return refine();
              }

              @Override
              public SearchStatus refine() {
                return new SparseWalk(scaled, walker).refine();
              }
            };
    new BasisSolver(new ExactForm(program), search, new BasisMemory(), context)
        .solve(Optional.empty(), 0);
    assertEquals(1, checked.size());
  }

  @Example
  void theWalkOfAFaceEndsAtItsBestVertexAndTheBasisFollows() {
    atFirstBasis(
        polygon(),
        scaled -> {
          Tableau tableau = scaled.tableau;
          LoosenedBounds bounds = new LoosenedBounds(scaled);
          assertEquals(0, bounds.settle());
          tableau.computeReducedCosts();
          EdgeFace face = new EdgeFace(tableau);
          face.span(new int[] {0, 1});
          assertTrue(face.walk(walker, (kind, held) -> {}));
          assertArrayEquals(new double[] {2, 2}, scaled.point(face.values()).toDoubles(), 1e-3);

          DevexWeights weights = new DevexWeights(tableau);
          weights.reset();
          BasisChange change = new BasisChange(tableau, weights, context);
          change.begin();
          change.apply(face);
          tableau.computeValues();
          assertArrayEquals(new int[] {0, 1}, IntStream.of(tableau.basic).sorted().toArray());
          assertArrayEquals(new double[] {2, 2}, scaled.point(tableau.values()).toDoubles(), 1e-3);
        });
  }

  @Example
  void aFaceOfOneEdgeEndsWhereTheRatioTestDoes() {
    atFirstBasis(
        polygon(),
        scaled -> {
          scaled.tableau.computeReducedCosts();
          EdgeFace face = new EdgeFace(scaled.tableau);
          face.span(new int[] {1});
          assertTrue(face.walk(walker, (kind, held) -> {}));
          assertArrayEquals(new double[] {0, 4}, scaled.point(face.values()).toDoubles(), 1e-9);
          assertEquals(List.of(new EdgeFace.Bound(2, 0, BasisStatus.AT_UPPER)), face.tightBounds());
        });
  }

  @Example
  void whileARowIsViolatedTheCostIsItsViolation() {
    atFirstBasis(
        inequalities(row(1), row(1, -3), row(1, 2)),
        scaled -> {
          LoosenedBounds bounds = new LoosenedBounds(scaled);
          assertTrue(bounds.settle() > 0);
          assertEquals(Map.of(2, 1), bounds.violators());
          assertArrayEquals(new double[] {0, 0, -1}, scaled.tableau.cost);
        });
  }

  @Example
  void looseningFurtherMovesABoundByMore() {
    atFirstBasis(
        polygon(),
        scaled -> {
          LoosenedBounds bounds = new LoosenedBounds(scaled);
          bounds.settle();
          double first = scaled.tableau.upper[2] - scaled.upper[2];
          bounds.loosenFurther();
          bounds.settle();
          assertTrue(first > 0);
          assertTrue(scaled.tableau.upper[2] - scaled.upper[2] > 4 * first);
        });
  }
}
