package dev.farkas.basis.internal.refine;

import dev.farkas.api.Interval;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.linalg.internal.number.ExtendedRangeVector;
import dev.farkas.linalg.internal.sparse.CurtisReid;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The matrix in doubles, scaled by powers of two. The work is on logarithms, so entries beyond the
 * range of doubles are brought into it where any scaling can do so. There are two candidates: the
 * model's own units, and those that least squares finds. Both are then equilibrated.
 */
public final class Scaling {
  public static final int CANDIDATES = 2;
  private static final double SETTLED = 1e-3;

  private final ExactForm form;
  private final int structurals;

  /**
   * The matrix by rows: the logarithms of its entries' sizes, and the entries in the same order.
   */
  private final SparseMatrix logs;

  private final ExtendedRangeVector entries;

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

  public Scaling(ExactForm form) {
    this.form = form;
    structurals = form.structurals;
    int[] start = new int[form.rows + 1];
    for (int i = 0; i < form.rows; i++) {
      start[i + 1] = start[i] + form.matrix[i].nonzeros();
    }
    int size = start[form.rows];
    logs = new SparseMatrix(start, new int[size], new double[size]);
    entries = new ExtendedRangeVector(size);
    for (int i = 0; i < form.rows; i++) {
      read(form.matrix[i], start[i], entries, logs);
    }
  }

  /**
   * Returns the candidate of this rank, from 0 for the better up to {@link #CANDIDATES}. A variable
   * is 2 to its exponent times its scaled value.
   */
  public int[] exponents(int rank, Runnable checkpoint) {
    checkpoint.run();
    SparseMatrix byColumn = logs.transpose(structurals);
    Shifts own = new Shifts(logs, byColumn, new double[structurals]);
    Shifts fitted =
        new Shifts(logs, byColumn, CurtisReid.columnShifts(logs, byColumn, SETTLED, checkpoint));
    Shifts shifts = (disorder(fitted) < disorder(own)) == (rank == 0) ? fitted : own;

    int[] exponent = new int[structurals + logs.lines()];
    for (int j = 0; j < exponent.length; j++) {
      exponent[j] = (int) (j < structurals ? shifts.column[j] : -shifts.row[j - structurals]);
    }
    return exponent;
  }

  /** Costs and sides count too: along a chain of rows, a fit can drift by hundreds of bits. */
  private double disorder(Shifts shifts) {
    double[] costs = new double[structurals];
    int costCount = 0;
    for (int j = 0; j < structurals; j++) {
      if (form.cost.signum(j) != 0) {
        costs[costCount++] = form.cost.numerator(j).bitLength() + shifts.column[j];
      }
    }
    double[] sides = new double[form.rows];
    int sideCount = 0;
    for (int i = 0; i < form.rows; i++) {
      Interval ends = form.bounds[structurals + i];
      BigFraction side = ends.lower().orElse(ends.upper().orElse(BigFraction.ZERO));
      if (side.signum() != 0) {
        sides[sideCount++] =
            shifts.row[i] + side.getNumerator().bitLength() - side.getDenominator().bitLength();
      }
    }
    return shifts.spread + deviation(costs, costCount) + deviation(sides, sideCount);
  }

  private static double deviation(double[] logs, int count) {
    double mean = 0;
    for (int k = 0; k < count; k++) {
      mean += logs[k] / count;
    }
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += Math.abs(logs[k] - mean);
    }
    return sum;
  }

  /** Returns the columns of -A, scaled, so that each logical is its row's activity. */
  SparseMatrix columns(int[] exponent) {
    double[] values = new double[logs.nonzeros()];
    for (int i = 0; i < logs.lines(); i++) {
      for (int e = logs.start[i]; e < logs.start[i + 1]; e++) {
        values[e] = -entries.scaled(e, (long) exponent[logs.index[e]] - exponent[structurals + i]);
      }
    }
    return new SparseMatrix(logs.start, logs.index, values).transpose(structurals);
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
