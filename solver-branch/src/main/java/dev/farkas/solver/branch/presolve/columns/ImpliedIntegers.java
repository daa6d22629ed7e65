package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.ExactSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Replaces a continuous column that an equation ties to integer ones by an integer column, which
 * stands for their terms. So rows and the objective become whole, and a branch on it is one on
 * those terms.
 */
public final class ImpliedIntegers {
  /** A column with more values to the unit is not worth a branch. */
  private static final double FINEST_GRID = 10;

  private ImpliedIntegers() {}

  public static int apply(Workspace work) {
    SparseMatrix columns = work.byColumn();
    List<Substitution.Pivot> pivots = new ArrayList<>();
    BitSet chosen = new BitSet();
    for (int i = 0, rows = work.rows(); i < rows; i++) {
      LinearRow row = work.equation(i);
      int place = row == null || row.terms.size() < 3 ? -1 : onlyContinuous(work, row.terms);
      if (row == null || place < 0 || chosen.get(row.terms.columns[place])) {
        continue;
      }
      int column = row.terms.columns[place];
      Terms whole = row.terms.restricted(j -> j != column, work.integer);
      BigInteger step = whole.content();
      // One in a single row is a slack, whose removal leaves the row whole.
      boolean isCoarse =
          columns.length(column) > 1 && Math.abs(row.terms.values[place]) <= FINEST_GRID;
      if (isCoarse || Lattice.isHard(work, whole)) {
        LinearRow definition = work.define(whole.over(step, work.integer), Ratio.ZERO);
        ExactSum pair = work.sum().plus(1, row).plus(step.negate(), definition);
        work.setRow(i, pair.row(pair.terms(), BigInteger.ONE));
        work.addRow(definition);
        pivots.add(new Substitution.Pivot(column, i));
        chosen.set(column);
      }
    }
    Substitution.eliminate(work, pivots);
    return pivots.size();
  }

  private static int onlyContinuous(Workspace work, Terms terms) {
    int place = -1;
    for (int k = 0; k < terms.size(); k++) {
      if (!work.integer[terms.columns[k]]) {
        if (place >= 0) {
          return -1;
        }
        place = k;
      }
    }
    return place;
  }
}
