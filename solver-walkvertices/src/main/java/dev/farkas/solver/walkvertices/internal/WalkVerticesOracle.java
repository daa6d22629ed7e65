package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.linalg.internal.exact.IntegerRows;
import java.util.List;

/**
 * Decides Gordan's alternative by raising the lowest entry of Gx, where x stays a nonnegative
 * combination of the rows. A vertex is a set of rows that are lowest together.
 *
 * <p>Cost: a number of steps that depends on the number of vertices and not on the numbers' length.
 * As a rule it is exponential in the rank.
 *
 * @see "Chan-Hon-Tong, hal-00722920v23, Algorithm 1"
 */
public final class WalkVerticesOracle implements FeasibilityOracle {
  static final String ID = "walkvertices";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Walks on the vertices of the cone; always decides, quickly if it has few columns";
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
    context.checkpoint();
    if (matrix.rows() == 0) {
      return new OracleAnswer.Direction(List.of(IntegerRows.zeros(matrix.columns())));
    }
    ScaledCone cone = new ScaledCone(matrix, context::checkpoint);
    return cone.answer(new VertexWalk(cone, context, step -> {}).run());
  }
}
