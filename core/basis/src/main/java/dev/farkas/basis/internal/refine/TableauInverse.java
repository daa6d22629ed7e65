package dev.farkas.basis.internal.refine;

import dev.farkas.basis.internal.exact.RoundedInverse;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.sparse.WorkVector;
import java.math.BigInteger;
import java.util.function.Consumer;

/** The factors that a search has left in its tableau, with the scaling taken off. */
final class TableauInverse implements RoundedInverse {
  /** Right sides are brought to this size, so that no value that matters counts as zero. */
  private static final int WORKING_EXPONENT = 20;

  private final ScaledProgram program;

  TableauInverse(ScaledProgram program) {
    this.program = program;
  }

  @Override
  public Consumer<double[]> solver(int[] rows, int[] columns, boolean transposed) {
    Tableau tableau = program.tableau;
    int[] positionOf = tableau.positions();
    int[] positions = new int[columns.length];
    double[] rowScale = new double[rows.length];
    double[] columnScale = new double[columns.length];
    for (int k = 0; k < rows.length; k++) {
      positions[k] = positionOf[columns[k]];
      // The tableau has the rows negated.
      rowScale[k] =
          -Doubles.quotient(
              BigInteger.ONE,
              program.form.matrix[rows[k]].denominator(),
              -program.rowExponent(rows[k]));
      columnScale[k] = Math.scalb(1.0, program.exponent[columns[k]]);
    }
    WorkVector work = new WorkVector(tableau.rows);
    return vector -> {
      double size =
          load(vector, transposed ? columnScale : rowScale, transposed ? positions : rows, work);
      if (transposed) {
        tableau.factor.solveTransposed(work);
      } else {
        tableau.factor.solve(work);
      }
      unload(
          work, transposed ? rows : positions, transposed ? rowScale : columnScale, size, vector);
    };
  }

  /** Returns the factor by which the solution will be too small. */
  private static double load(double[] vector, double[] scale, int[] place, WorkVector work) {
    double largest = Double.MIN_NORMAL / Math.ulp(1.0);
    for (int k = 0; k < vector.length; k++) {
      vector[k] *= scale[k];
      largest = Math.abs(vector[k]) > largest ? Math.abs(vector[k]) : largest;
    }
    double up = Math.scalb(1.0, WORKING_EXPONENT - Math.getExponent(largest));
    work.clear();
    for (int k = 0; k < vector.length; k++) {
      if (vector[k] != 0) {
        work.add(place[k], vector[k] * up);
      }
    }
    return 1 / up;
  }

  private static void unload(
      WorkVector work, int[] place, double[] scale, double size, double[] vector) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] = work.value[place[k]] * scale[k] * size;
    }
  }
}
