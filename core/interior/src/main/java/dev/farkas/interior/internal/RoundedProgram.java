package dev.farkas.interior.internal;

import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.refine.Scaling;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A program in doubles, scaled: minimise c·x + x·Qx/2 where Ax + s = 0. The variables are the
 * columns x and then the rows' activities s, each within its bounds.
 */
final class RoundedProgram {

  final int columns;
  final int rows;
  final int variables;
  final double[] lower;
  final double[] upper;
  final double[] cost;

  /** A by columns, and Q. */
  final SparseMatrix matrix;

  final SparseMatrix hessian;

  private final ScaledProgram scaled;

  /** The power of two by which the objective is scaled beyond that of {@link #scaled}. */
  private final int objectiveShift;

  RoundedProgram(ScaledProgram scaled) {
    this.scaled = scaled;
    LinearProgram program = scaled.form.program;
    columns = program.columns().size();
    rows = program.rows().size();
    variables = columns + rows;
    matrix = scaled.columns();
    lower = scaled.lower.clone();
    upper = scaled.upper.clone();
    // If a huge bound matters after all, the finish finds that.
    ScaledProgram.dropHugeBounds(lower, upper);

    objectiveShift = objectiveShift(program);
    cost = new double[columns];
    Arrays.setAll(cost, j -> Math.scalb(scaled.cost[j], objectiveShift));
    hessian = hessian(program);
  }

  /** The linear costs are about 1 already. Q is brought down to that, or up if it is alone. */
  private int objectiveShift(LinearProgram program) {
    if (program.hessian().isEmpty()) {
      return 0;
    }
    int shift =
        -Scaling.meanCurvature(program, j -> -scaled.valueShift(j)) - scaled.objectiveShift();
    return program.cost().nonzeros() == 0 ? shift : Math.min(0, shift);
  }

  private int curvatureShift(int i, int j) {
    return scaled.costShift(i) - scaled.valueShift(j);
  }

  private SparseMatrix hessian(LinearProgram program) {
    List<SparseVector> exact = program.hessian();
    SparseMatrix rounded =
        SparseMatrix.patternOf(
            exact.isEmpty() ? Collections.nCopies(columns, SparseVector.builder().build()) : exact);
    for (int j = 0; j < exact.size(); j++) {
      SparseVector row = exact.get(j);
      for (int k = 0; k < row.nonzeros(); k++) {
        int shift = curvatureShift(j, row.index(k)) + objectiveShift;
        rounded.value[rounded.start[j] + k] =
            program.sense().sign() * Doubles.quotient(row.numerator(k), row.denominator(), shift);
      }
    }
    return rounded;
  }

  boolean isFixed(int j) {
    return lower[j] == upper[j];
  }

  boolean isQuadratic() {
    return hessian.nonzeros() > 0;
  }

  /** Returns an objective value in the user's terms. */
  double userObjective(double value) {
    return scaled.userObjective(Math.scalb(value, -objectiveShift));
  }

  /** Returns an iterate in the user's terms. */
  Guess toGuess(Iterate iterate) {
    int sense = scaled.form.program.sense().sign();
    double[] point = new double[columns];
    double[] duals = new double[rows];
    Arrays.setAll(point, j -> Math.scalb(iterate.value[j], -scaled.valueShift(j)));
    Arrays.setAll(
        duals,
        i -> sense * Math.scalb(iterate.dual[i], -scaled.costShift(columns + i) - objectiveShift));
    return Guess.none().withPoint(point).withDuals(duals);
  }
}
