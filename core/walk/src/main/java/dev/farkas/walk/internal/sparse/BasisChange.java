package dev.farkas.walk.internal.sparse;

import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.DevexWeights;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.walk.internal.exact.Moves;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives the tableau the basis of the vertex that a walk has reached. It moves no point itself. */
final class BasisChange {
  private static final double LEAST_PIVOT = 1e-9;

  private final Tableau tableau;
  private final DevexWeights weights;
  private final SolveContext context;
  private final PivotRow row;
  private final WorkVector column;

  BasisChange(Tableau tableau, DevexWeights weights, SolveContext context) {
    this.tableau = tableau;
    this.weights = weights;
    this.context = context;
    row = new PivotRow(tableau);
    column = new WorkVector(tableau.rows);
  }

  /** Catches up with a basis that has changed elsewhere. */
  void begin() {
    row.refresh();
  }

  /**
   * Exchanges the freed variables that have left their bounds for the basic ones that met theirs.
   */
  void apply(EdgeFace face) {
    List<EdgeFace.Bound> leaving = new ArrayList<>();
    Set<Integer> resting = new HashSet<>();
    for (EdgeFace.Bound bound : face.tightBounds()) {
      if (bound.position() < 0) {
        tableau.setStatus(bound.variable(), bound.side());
        resting.add(bound.variable());
      } else {
        leaving.add(bound);
      }
    }
    // If the face has a line, a variable without bounds is left over, and may as well stay at 0.
    for (boolean free : new boolean[] {false, true}) {
      for (int j : face.freed()) {
        BasisStatus status = tableau.status[j];
        if (status != BasisStatus.BASIC
            && (status == BasisStatus.AT_ZERO) == free
            && !resting.contains(j)) {
          bringIn(j, leaving);
        }
      }
    }
  }

  private void bringIn(int entering, List<EdgeFace.Bound> leaving) {
    tableau.solveEntering(entering, column);
    EdgeFace.Bound best = null;
    double largest = LEAST_PIVOT;
    for (EdgeFace.Bound bound : leaving) {
      double size = Math.abs(column.value[bound.position()]);
      if (size > largest) {
        largest = size;
        best = bound;
      }
    }
    if (best == null) {
      return;
    }
    leaving.remove(best);
    int position = best.position();
    row.solve(position);
    row.price();
    boolean drifted = weights.update(position, entering, column, row);
    tableau.exchange(position, entering, 0, column.value[position], best.side());
    context.count(Moves.BASIS_EXCHANGES, 1);
    row.refresh(entering);
    row.refresh(best.variable());
    if (drifted) {
      weights.reset();
    }
  }
}
