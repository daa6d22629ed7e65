package dev.farkas.solver.simplex;

import dev.farkas.api.SparseVector;
import java.util.Arrays;

/**
 * The matrix in doubles, scaled by powers of two. The work is on logarithms, so entries beyond the
 * range of doubles are brought into it where any scaling can do so.
 */
final class Scaling {
  private static final int PASSES = 4;

  /** The columns of -A, scaled, so that each logical is its row's activity. */
  final SparseMatrix columns;

  /** A variable is 2 to this power times its scaled value. */
  final int[] exponent;

  /** The binary logarithms of the entries' sizes, by rows. */
  private final SparseMatrix logs;

  private final double[] rowShift;
  private final double[] columnShift;

  Scaling(ExactForm form, Runnable checkpoint) {
    int[] start = new int[form.rows + 1];
    for (int i = 0; i < form.rows; i++) {
      start[i + 1] = start[i] + form.matrix[i].nonzeros();
    }
    int size = start[form.rows];
    logs = new SparseMatrix(start, new int[size], new double[size]);
    WideVector entries = new WideVector(size);
    for (int i = 0; i < form.rows; i++) {
      read(form.matrix[i], start[i], entries);
    }
    checkpoint.run();
    rowShift = new double[form.rows];
    columnShift = new double[form.structurals];
    balance(checkpoint);
    exponent = new int[form.variables];
    for (int j = 0; j < form.structurals; j++) {
      exponent[j] = (int) columnShift[j];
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

  private void read(SparseVector row, int offset, WideVector entries) {
    for (int k = 0; k < row.nonzeros(); k++) {
      entries.set(offset + k, row.numerator(k), row.denominator());
      logs.index[offset + k] = row.index(k);
      logs.value[offset + k] = entries.log(offset + k);
    }
  }

  private void balance(Runnable checkpoint) {
    SparseMatrix byColumn = logs.transpose(columnShift.length);
    for (int pass = 0; pass < PASSES; pass++) {
      checkpoint.run();
      centre(logs, columnShift, rowShift, 0.5);
      centre(byColumn, rowShift, columnShift, 0.5);
    }
    centre(logs, columnShift, rowShift, 1);
    Arrays.setAll(rowShift, i -> Math.rint(rowShift[i]));
    centre(byColumn, rowShift, columnShift, 1);
    Arrays.setAll(columnShift, j -> Math.rint(columnShift[j]));
  }

  /** Shifts each line to put 0 at a share of the way from its least to its greatest entry. */
  private static void centre(SparseMatrix lines, double[] across, double[] shift, double share) {
    for (int k = 0; k < shift.length; k++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int e = lines.start[k]; e < lines.start[k + 1]; e++) {
        double log = lines.value[e] + across[lines.index[e]];
        least = log < least ? log : least;
        most = log > most ? log : most;
      }
      shift[k] = least > most ? 0 : -(least + share * (most - least));
    }
  }
}
