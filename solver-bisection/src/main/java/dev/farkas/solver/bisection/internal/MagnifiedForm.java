package dev.farkas.solver.bisection.internal;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.dense.Equilibration;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.steer.UnitRows;
import java.util.stream.IntStream;

/**
 * A working form in doubles, seen from an exact centre. The unit of length is the centre's worst
 * violation, or its t if it is feasible. All columns share it, so angles stay the paper's.
 */
final class MagnifiedForm {

  private final WorkingForm form;
  private final Position centre;
  private final SparseRow[] rows;
  private final double[] tCoefficients;
  private final double[] slacks;
  private final int unit;

  MagnifiedForm(WorkingForm form, Position centre, Runnable checkpoint) {
    this.form = form;
    this.centre = centre;
    int size = form.polyhedron().size();
    rows = new SparseRow[size];
    tCoefficients = new double[size];
    UnitRows unitRows =
        UnitRows.of(
            form.polyhedron().normals(IntStream.range(0, size)),
            Equilibration.ofColumns(new int[form.polyhedron().columns()]),
            checkpoint);
    double violation = unitRows.logViolation(centre);
    unit = (int) (Double.isFinite(violation) ? violation : form.logHeight(centre));
    slacks = new double[size];
    for (int i = 0; i < size; i++) {
      rows[i] = unitRows.row(i);
      tCoefficients[i] = rows[i].entry(form.tColumn());
      slacks[i] = unitRows.slack(centre, i, unit);
    }
  }

  WorkingForm form() {
    return form;
  }

  /** Returns the shared rows, each of length 1. */
  SparseRow[] rows() {
    return rows;
  }

  /** Returns a row's coefficient of t. */
  double tCoefficient(int row) {
    return tCoefficients[row];
  }

  /** Returns a row's slack at the centre. */
  double slack(int row) {
    return slacks[row];
  }

  /** Returns t, in the program's units, at a point of this view. */
  double cost(double[] point) {
    return form.polyhedron().roughObjective(centre.point())
        + Math.scalb(point[form.tColumn()], unit);
  }

  /** Returns a point of this view in the program's terms. */
  RationalVector exact(double[] point) {
    return centre.plus(UnitRows.unscaled(point, point.length, j -> unit));
  }
}
