package dev.farkas.solver.branch.presolve.model;

import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.proof.ExactSum;
import dev.farkas.solver.branch.proof.Steps;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Carries a row that comes late through one presolve: its equations take their columns out, and the
 * bounds of the other columns that are gone relax it. What is left follows from the row.
 *
 * @param bounds those of the workspace, with its steps and its kinds of column
 * @param place the new number of each column that is left
 * @param whole by that number, whether it is an integer one
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record RowCarrier(
    List<Equations> eliminations,
    BitSet removed,
    ColumnBounds bounds,
    Steps steps,
    boolean[] integer,
    int[] place,
    boolean[] whole)
    implements UnaryOperator<LinearRow> {
  @Override
  public LinearRow apply(LinearRow given) {
    LinearRow row = given;
    for (Equations equations : eliminations) {
      if (Workspace.meets(row.terms, equations.columns())) {
        row = equations.substitute(row, new ExactSum(steps, bounds, integer));
      }
    }
    if (Workspace.meets(row.terms, removed)) {
      Terms rest = row.terms.restricted(j -> !removed.get(j), integer);
      row = new ExactSum(steps, bounds, integer).plus(1, row).row(rest, BigInteger.ONE);
    }
    return row.renumbered(place, whole);
  }
}
