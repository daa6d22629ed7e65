package dev.farkas.solver.branch.presolve.rows;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.math.BigInteger;
import java.util.Objects;

/** Drops a side that a multiple of another row implies, together with the bounds. */
public final class DominatedRows {
  private static final int WORK_PER_NONZERO = 20;

  private final Workspace work;
  private long budget;

  private DominatedRows(Workspace work) {
    this.work = work;
  }

  public static int apply(Workspace work) {
    return new DominatedRows(work).run();
  }

  /** Holds each row against those that share its rarest column. */
  private int run() {
    SparseMatrix columns = work.byColumn();
    budget = 100_000 + (long) WORK_PER_NONZERO * columns.nonzeros();
    int count = 0;
    for (int i = 0; i < work.rows() && budget > 0; i++) {
      LinearRow row = work.row(i);
      if (row == null) {
        continue;
      }
      int rarest = row.terms.columns[0];
      for (int j : row.terms.columns) {
        rarest = columns.length(j) < columns.length(rarest) ? j : rarest;
      }
      for (int e = columns.start[rarest]; e < columns.start[rarest + 1] && budget > 0; e++) {
        int other = columns.index[e];
        count += other != i && (drops(i, other, rarest) || drops(other, i, rarest)) ? 1 : 0;
      }
    }
    return count;
  }

  private boolean drops(int index, int by, int column) {
    LinearRow row = work.row(index);
    LinearRow strong = work.row(by);
    budget--;
    if (row == null || strong == null || row.has(true) == row.has(false) || work.cuts.get(by)) {
      return false;
    }
    boolean isLower = row.has(true);
    int own = row.terms.placeOf(column);
    int its = strong.terms.placeOf(column);
    if (!seemsImplied(row, isLower, strong, row.terms.values[own] / strong.terms.values[its])) {
      return false;
    }
    BigInteger pivot = strong.terms.exact(its);
    End implied =
        work.sum()
            .plus(row.terms.exact(own).multiply(BigInteger.valueOf(pivot.signum())), strong)
            .side(row.terms, isLower, pivot.abs());
    if (implied == null || Objects.requireNonNull(row.end(isLower)).isTighter(implied, isLower)) {
      return false;
    }
    work.setRow(index, null);
    return true;
  }

  private boolean seemsImplied(LinearRow row, boolean isLower, LinearRow strong, double factor) {
    double sign = isLower ? 1 : -1;
    double room = sign * (factor * strong.side(isLower == factor > 0) - row.side(isLower));
    if (!Double.isFinite(room)) {
      return false;
    }
    Terms one = row.terms;
    Terms other = strong.terms;
    budget -= one.size() + other.size();
    for (int p = 0, q = 0; p < one.size() || q < other.size(); ) {
      int first = p < one.size() ? one.columns[p] : Integer.MAX_VALUE;
      int second = q < other.size() ? other.columns[q] : Integer.MAX_VALUE;
      int j = Math.min(first, second);
      double rest =
          sign
              * ((first == j ? one.values[p++] : 0)
                  - (second == j ? factor * other.values[q++] : 0));
      room += rest == 0 ? 0 : rest * (rest > 0 ? work.lower[j] : work.upper[j]);
    }
    return room >= -1e-9;
  }
}
