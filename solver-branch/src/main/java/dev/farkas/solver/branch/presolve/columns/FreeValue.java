package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.presolve.model.Undo;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a column the value nearest to 0 that its rows allow, within its bounds.
 *
 * @param rows as they were when it was removed
 */
record FreeValue(
    int column,
    boolean isInteger,
    @Nullable Ratio lower,
    @Nullable Ratio upper,
    List<LinearRow> rows)
    implements Undo {
  static FreeValue of(Workspace work, int column, List<LinearRow> rows) {
    return new FreeValue(
        column, work.integer[column], work.bound(column, true), work.bound(column, false), rows);
  }

  @Override
  public void restore(Ratio[] point) {
    point[column] = Ratio.ZERO;
    Ratio value = atMost(atLeast(Ratio.ZERO, lower), upper);
    for (LinearRow row : rows) {
      Ratio rest = row.terms.dot(point);
      Ratio coefficient = Ratio.of(row.terms.exact(row.terms.placeOf(column)));
      for (boolean isLower : new boolean[] {true, false}) {
        if (row.has(isLower)) {
          boolean raises = isLower == coefficient.signum() > 0;
          Ratio limit = row.exactSide(isLower).minus(rest).over(coefficient);
          limit = isInteger ? OutwardRounding.inward(limit, raises) : limit;
          value = raises ? atLeast(value, limit) : atMost(value, limit);
        }
      }
    }
    // Only a cut can ask for more than the bounds allow.
    point[column] = atMost(atLeast(value, lower), upper);
  }

  @Override
  public void restoreRelaxed(Ratio[] point) {
    new FreeValue(column, false, lower, upper, rows).restore(point);
  }

  private static Ratio atLeast(Ratio value, @Nullable Ratio limit) {
    return limit != null && value.isLess(limit) ? limit : value;
  }

  private static Ratio atMost(Ratio value, @Nullable Ratio limit) {
    return limit != null && limit.isLess(value) ? limit : value;
  }
}
