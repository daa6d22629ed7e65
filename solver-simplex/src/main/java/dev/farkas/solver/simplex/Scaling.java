package dev.farkas.solver.simplex;

import dev.farkas.api.SparseVector;

/**
 * The matrix in doubles, scaled by powers of two. The work is on logarithms, so entries beyond the
 * range of doubles are brought into it where any scaling can do so.
 */
final class Scaling {
  static final int CANDIDATES = 2;

  /** The columns of -A, scaled, so that each logical is its row's activity. */
  final SparseMatrix columns;

  /** A variable is 2 to this power times its scaled value. */
  final int[] exponent;

  /** Scales by the candidate of this rank, from 0 up to {@link #CANDIDATES}. */
  Scaling(ExactForm form, int rank, Runnable checkpoint) {
    int[] start = new int[form.rows + 1];
    for (int i = 0; i < form.rows; i++) {
      start[i + 1] = start[i] + form.matrix[i].nonzeros();
    }
    int size = start[form.rows];
    SparseMatrix logs = new SparseMatrix(start, new int[size], new double[size]);
    WideVector entries = new WideVector(size);
    for (int i = 0; i < form.rows; i++) {
      read(form.matrix[i], start[i], entries, logs);
    }
    checkpoint.run();
    Balance balance = Balance.candidates(logs, form.structurals, checkpoint).get(rank);
    double[] rowShift = balance.rowShift;
    exponent = new int[form.variables];
    for (int j = 0; j < form.structurals; j++) {
      exponent[j] = (int) balance.columnShift[j];
    }
    double[] values = new double[size];
    for (int i = 0; i < form.rows; i++) {
      exponent[form.structurals + i] = (int) -rowShift[i];
      for (int e = start[i]; e < start[i + 1]; e++) {
        values[e] = -entries.scaled(e, (long) rowShift[i] + exponent[logs.index[e]]);
      }
    }
    columns = new SparseMatrix(start, logs.index, values).transpose(form.structurals);
  }

  private static void read(SparseVector row, int offset, WideVector entries, SparseMatrix logs) {
    for (int k = 0; k < row.nonzeros(); k++) {
      entries.set(offset + k, row.numerator(k), row.denominator());
      logs.index[offset + k] = row.index(k);
      logs.value[offset + k] = entries.log(offset + k);
    }
  }
}
