package dev.farkas.engine;

import dev.farkas.api.Column;
import dev.farkas.api.Form;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds nearest points exactly. Each outcome answers the program that minimises the squared
 * distance to the target, so an optimal one holds the nearest point, and that square as its
 * objective.
 */
public final class Projections {
  private Projections() {}

  /**
   * Projects a point on the cone of all x with Ax ≥ 0, by default settings. The outcome is optimal
   * unless the thread is interrupted.
   *
   * @see "Chan-Hon-Tong, hal-00722920v15, Algorithm 4"
   */
  public static Outcome ontoCone(IntegerMatrix rows, RationalVector target) {
    return ontoCone(rows, target, Pipeline.builder().build()).outcome();
  }

  /** Likewise, by a pipeline. The columns are named x1, x2, ... and the rows r1, r2, .... */
  public static Result ontoCone(IntegerMatrix rows, RationalVector target, Pipeline pipeline) {
    ProgramBuilder cone = LinearProgram.builder();
    for (int j = 0; j < rows.columns(); j++) {
      cone.variable("x" + (j + 1));
    }
    for (int i = 0; i < rows.rows(); i++) {
      SparseVector.Builder terms = SparseVector.builder();
      for (int j = 0; j < rows.columns(); j++) {
        terms.add(j, rows.get(i, j), BigInteger.ONE);
      }
      cone.constraint("r" + (i + 1)).plus(terms.build()).atLeast(0);
    }
    return nearestPoint(cone.build(), target, pipeline);
  }

  /**
   * Finds the point of a polyhedron that is nearest to a target, by default settings. The outcome
   * is infeasible if the polyhedron is empty.
   *
   * @param polyhedron a program with no objective
   * @param target an entry for each column
   */
  public static Outcome nearestPoint(LinearProgram polyhedron, RationalVector target) {
    return nearestPoint(polyhedron, target, Pipeline.builder().build()).outcome();
  }

  /** Likewise, by a pipeline. */
  public static Result nearestPoint(
      LinearProgram polyhedron, RationalVector target, Pipeline pipeline) {
    if (polyhedron.form() != Form.SYSTEM) {
      throw new IllegalArgumentException(
          "the polyhedron has an objective; toBuilder().minimize().build() drops it");
    }
    int columns = polyhedron.columns().size();
    if (target.size() != columns) {
      throw new IllegalArgumentException(
          "the target has " + target.size() + " entries for " + columns + " columns");
    }
    ProgramBuilder builder = polyhedron.toBuilder();
    Objective distance = builder.minimize();
    for (Column column : polyhedron.columns()) {
      Variable x = builder.variableNamed(column.name());
      BigFraction aim = target.get(column.index());
      distance.plus(1, x, x).plus(aim.multiply(-2), x).plus(aim.multiply(aim));
    }
    return pipeline.solve(builder.build());
  }
}
