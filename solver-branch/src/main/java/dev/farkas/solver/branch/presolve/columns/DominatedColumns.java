package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.math.BigInteger;

/**
 * Removes a column when another is as good in every row and in the cost, and has room to take over:
 * it has no upper bound, or a row keeps the sum of the two below that.
 *
 * @see "Gamrath, Koch, Martin, Miltenberger and Weninger, Mathematical Programming Computation 7,
 *     2015"
 */
public final class DominatedColumns {
  private static final int WORK_PER_NONZERO = 30;

  /** Below this, a bound whose double is whole is exactly that. */
  private static final double LARGEST = 0x1p40;

  private final Workspace work;
  private final SparseMatrix columns;
  private final ColumnSums sums;

  /** By column, a bit for each row that resists its rise, and for each that resists its fall. */
  private final long[] upLocks;

  private final long[] downLocks;

  /** By side of a row: its slack with all columns at their best ends, or NaN unless it is exact. */
  private final double[] slack;

  private long budget;

  private DominatedColumns(Workspace work) {
    this.work = work;
    columns = work.byColumn();
    sums = new ColumnSums(work);
    budget = 100_000 + (long) WORK_PER_NONZERO * columns.nonzeros();
    upLocks = new long[columns.lines()];
    downLocks = new long[columns.lines()];
    slack = new double[2 * work.rows()];
    for (int i = 0; i < work.rows(); i++) {
      LinearRow row = work.row(i);
      for (int k = 0; row != null && k < row.terms.size(); k++) {
        boolean isPositive = row.terms.values[k] > 0;
        upLocks[row.terms.columns[k]] |= row.has(!isPositive) ? 1L << i : 0;
        downLocks[row.terms.columns[k]] |= row.has(isPositive) ? 1L << i : 0;
      }
      for (int way = 0; way < 2 && row != null; way++) {
        slack[2 * i + way] = work.cuts.get(i) ? Double.NaN : wholeSlack(row, way == 0);
      }
    }
  }

  public static int apply(Workspace work) {
    return new DominatedColumns(work).run();
  }

  private double wholeSlack(LinearRow row, boolean isLower) {
    double sum = -row.side(isLower);
    double size = Math.abs(sum);
    boolean whole = OutwardRounding.isWhole(sum);
    for (int k = 0; k < row.terms.size(); k++) {
      double a = row.terms.values[k];
      double end = (isLower == a > 0 ? work.upper : work.lower)[row.terms.columns[k]];
      sum += a * end;
      size += Math.abs(a * end);
      whole &= OutwardRounding.isWhole(end);
    }
    return whole && size < LARGEST ? (isLower ? sum : -sum) : Double.NaN;
  }

  private int run() {
    for (int j = 0; j < columns.lines() && budget > 0; j++) {
      int row = sums.isTaken(j) ? -1 : rowToSearch(j);
      int[] candidates = row < 0 ? new int[0] : work.liveRow(row).terms.columns;
      for (int c = 0; c < candidates.length && !sums.isTaken(j); c++) {
        budget--;
        if (dominates(j, candidates[c])) {
          sums.add(j, candidates[c], BigInteger.ONE);
        }
      }
    }
    return sums.finish(true);
  }

  /** Returns the shortest row that leaves a column room for any other one that it has, or -1. */
  private int rowToSearch(int column) {
    boolean isOpen = work.end(column, false) == null;
    int best = -1;
    for (int e = columns.start[column]; e < columns.start[column + 1]; e++) {
      int i = columns.index[e];
      double room = slack[End.slot(i, columns.value[e] < 0)];
      // An integer column cannot take the last part of a step.
      double reach = work.upper[column] - work.lower[column] + (work.integer[column] ? 1 : 0);
      double needed = Math.abs(columns.value[e]) * reach;
      boolean isCapped =
          OutwardRounding.isWhole(work.upper[column])
              && needed < LARGEST
              && (work.integer[column] ? room < needed : room <= needed);
      if ((isOpen || isCapped)
          && (best < 0 || work.liveRow(i).terms.size() < work.liveRow(best).terms.size())) {
        best = i;
      }
    }
    return best;
  }

  private boolean dominates(int column, int other) {
    if ((upLocks[column] & ~upLocks[other]) != 0
        || (downLocks[other] & ~downLocks[column]) != 0
        || other == column
        || sums.isTaken(other)
        || work.integer[column] != work.integer[other]
        || work.end(other, true) == null
        || work.cost.get(column).compareTo(work.cost.get(other)) > 0) {
      return false;
    }
    int p = columns.start[column];
    int q = columns.start[other];
    while (p < columns.start[column + 1] || q < columns.start[other + 1]) {
      budget--;
      int first = p < columns.start[column + 1] ? columns.index[p] : Integer.MAX_VALUE;
      int second = q < columns.start[other + 1] ? columns.index[q] : Integer.MAX_VALUE;
      int i = Math.min(first, second);
      double gain = (first == i ? columns.value[p++] : 0) - (second == i ? columns.value[q++] : 0);
      LinearRow row = work.liveRow(i);
      if (!row.terms.isShort() || (gain != 0 && row.has(gain < 0))) {
        return false;
      }
    }
    return true;
  }
}
