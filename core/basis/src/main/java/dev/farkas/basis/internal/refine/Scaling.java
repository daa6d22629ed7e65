package dev.farkas.basis.internal.refine;

import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.linalg.internal.number.ExtendedRangeVector;
import dev.farkas.linalg.internal.sparse.CurtisReid;
import dev.farkas.linalg.internal.sparse.SparseMatrix;

/**
 * The matrix in doubles, scaled by powers of two. The work is on logarithms, so entries beyond the
 * range of doubles are brought into it where any scaling can do so. There are two candidates: the
 * model's own units, and those that least squares finds. Both are then equilibrated.
 */
final class Scaling {
  static final int CANDIDATES = 2;
  private static final double SETTLED = 1e-3;

  /** The columns of -A, scaled, so that each logical is its row's activity. */
  final SparseMatrix columns;

  /** A variable is 2 to this power times its scaled value. */
  final int[] exponent;

  /** Whole shifts that bring the greatest entry of each row, and then of each column, near 1. */
  private static final class Shifts {
    final double[] row;
    final double[] column;

    /** By how many bits the scaled entries fall short of 1, in all. */
    final double spread;

    Shifts(SparseMatrix byRow, SparseMatrix byColumn, double[] firstColumns) {
      row = equilibrate(byRow, firstColumns);
      column = equilibrate(byColumn, row);
      double sum = 0;
      for (int i = 0; i < row.length; i++) {
        for (int e = byRow.start[i]; e < byRow.start[i + 1]; e++) {
          sum -= byRow.value[e] + row[i] + column[byRow.index[e]];
        }
      }
      spread = sum;
    }

    private static double[] equilibrate(SparseMatrix lines, double[] across) {
      double[] shift = new double[lines.lines()];
      for (int k = 0; k < shift.length; k++) {
        double most = Double.NEGATIVE_INFINITY;
        for (int e = lines.start[k]; e < lines.start[k + 1]; e++) {
          double log = lines.value[e] + across[lines.index[e]];
          most = log > most ? log : most;
        }
        shift[k] = lines.length(k) == 0 ? 0 : -Math.rint(most);
      }
      return shift;
    }
  }

  /** Scales by the candidate of this rank, from 0 for the better up to {@link #CANDIDATES}. */
  Scaling(ExactForm form, int rank, Runnable checkpoint) {
    int[] start = new int[form.rows + 1];
    for (int i = 0; i < form.rows; i++) {
      start[i + 1] = start[i] + form.matrix[i].nonzeros();
    }
    int size = start[form.rows];
    SparseMatrix logs = new SparseMatrix(start, new int[size], new double[size]);
    ExtendedRangeVector entries = new ExtendedRangeVector(size);
    for (int i = 0; i < form.rows; i++) {
      read(form.matrix[i], start[i], entries, logs);
    }
    checkpoint.run();
    SparseMatrix byColumn = logs.transpose(form.structurals);
    Shifts own = new Shifts(logs, byColumn, new double[form.structurals]);
    Shifts fitted =
        new Shifts(logs, byColumn, CurtisReid.columnShifts(logs, byColumn, SETTLED, checkpoint));
    Shifts shifts = (fitted.spread < own.spread) == (rank == 0) ? fitted : own;
    exponent = new int[form.variables];
    for (int j = 0; j < form.structurals; j++) {
      exponent[j] = (int) shifts.column[j];
    }
    double[] values = new double[size];
    for (int i = 0; i < form.rows; i++) {
      exponent[form.structurals + i] = (int) -shifts.row[i];
      for (int e = start[i]; e < start[i + 1]; e++) {
        values[e] = -entries.scaled(e, (long) shifts.row[i] + exponent[logs.index[e]]);
      }
    }
    columns = new SparseMatrix(start, logs.index, values).transpose(form.structurals);
  }

  private static void read(
      SparseVector row, int offset, ExtendedRangeVector entries, SparseMatrix logs) {
    for (int k = 0; k < row.nonzeros(); k++) {
      entries.set(offset + k, row.numerator(k), row.denominator());
      logs.index[offset + k] = row.index(k);
      logs.value[offset + k] = entries.log(offset + k);
    }
  }
}
