package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Move;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.steer.Slacks;
import dev.farkas.walk.internal.steer.UnitRows;
import dev.farkas.walk.internal.steer.Walker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One walk in doubles from an exact centre, which must meet the equalities. The sides are loosened
 * at random, so that no face is degenerate and implicit equalities are thin slabs.
 */
final class SteeredConvexWalk {
  private static final double LOOSENING = 1e-7;

  private final Polyhedron polyhedron;
  private final ScaledHalfspaces scaled;
  private final Position centre;
  private final int unit;
  private final SolveContext context;
  private final Slacks slacks;
  private final Walker walker;

  /** Prepares a walk whose lengths are in units of 2^unit. */
  SteeredConvexWalk(
      Polyhedron polyhedron, ScaledHalfspaces scaled, Position centre, int unit, Walker walker) {
    this.polyhedron = polyhedron;
    this.scaled = scaled;
    this.centre = centre;
    this.unit = unit;
    this.walker = walker;
    this.context = walker.context();
    UnitRows rows = scaled.rows();
    this.slacks =
        Slacks.lifted(
            polyhedron,
            rows,
            new double[scaled.columns() + 1],
            i -> rows.slack(centre, i, unit),
            new BitSet(),
            () -> LOOSENING * walker.random().nextDouble(1, 2));
  }

  /** Returns the halfspaces that seem to be tight at the model's minimum, equalities included. */
  BitSet walk(QuadraticModel model) {
    report(Move.Kind.START, new BitSet());
    int lift = scaled.columns();
    if (slacks.point()[lift] > 0) {
      QuadraticModel slope = new QuadraticModel(axis(lift), new SparseRow[0]);
      List<double[]> basis = basis(model);
      basis.add(axis(lift));
      descend(slope, basis);
      Dense.addMultiple(model.gradient(), 1, model.hessianTimes(slacks.point()));
    }
    BitSet tight = descend(model, basis(model));
    tight.or(polyhedron.equalities());
    return tight;
  }

  private BitSet descend(QuadraticModel model, List<double[]> basis) {
    ReducedHessian hull = new ReducedHessian(basis, model, context::checkpoint);
    for (int i : polyhedron.equalities().stream().toArray()) {
      context.checkpoint();
      double[] coordinates = hull.coordinates(scaled.rows().row(i));
      if (Dense.normalize(coordinates) > Slacks.PARALLEL) {
        hull.remove(coordinates);
      }
    }
    return new NewtonDescent(walker, slacks, model, hull, this::report).run();
  }

  /**
   * Returns an orthonormal basis of a space that holds the minimum. With a diagonal Q the move to
   * it is Q⁻¹ times a combination of the rows and the gradient, which spares a wide program most of
   * its columns.
   */
  private List<double[]> basis(QuadraticModel model) {
    List<double[]> basis = new ArrayList<>();
    double[] weights = new double[scaled.columns() + 1];
    for (int j = 0; j < scaled.columns(); j++) {
      context.checkpoint();
      if (scaled.isWide() && model.diagonal(j) > 0) {
        weights[j] = 1 / model.diagonal(j);
      } else {
        basis.add(axis(j));
      }
    }
    for (int i = 0; scaled.isWide() && i <= polyhedron.size(); i++) {
      context.checkpoint();
      double[] row =
          i < polyhedron.size()
              ? scaled.rows().row(i).toDense(weights.length)
              : model.gradient().clone();
      Arrays.setAll(row, j -> row[j] * weights[j]);
      if (orthonormalize(row, basis)) {
        basis.add(row);
      }
    }
    return basis;
  }

  /** Two passes of Gram-Schmidt leave a vector orthogonal to within rounding. */
  private static boolean orthonormalize(double[] vector, List<double[]> basis) {
    Dense.normalize(vector);
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(known -> Dense.addMultiple(vector, -Dense.dot(vector, known), known));
    }
    return Dense.normalize(vector) > Slacks.PARALLEL;
  }

  private double[] axis(int column) {
    return SparseRow.unit(column).toDense(scaled.columns() + 1);
  }

  private void report(Move.Kind kind, BitSet held) {
    Moves.count(kind, false, context);
    context.progress("steering", Double.NaN);
    context.trace(
        () -> {
          RationalVector shift =
              UnitRows.unscaled(slacks.point(), scaled.columns(), j -> unit + scaled.exponent(j));
          BitSet active = polyhedron.equalities();
          active.or(held);
          return polyhedron.move(kind, centre.plus(shift), false, active);
        });
  }
}
