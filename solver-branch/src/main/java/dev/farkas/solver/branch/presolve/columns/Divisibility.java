package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Blocks;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.ExactSum;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves small blocks of equations in integers. A block may have no whole solution, or allow a
 * column only every so many values, to which its bounds are then rounded.
 */
public final class Divisibility {
  private static final int MOST_COLUMNS = 400;
  private static final long MOST_EFFORT = 20_000_000;

  private Divisibility() {}

  public static int apply(Workspace work) {
    long budget = MOST_EFFORT;
    int count = 0;
    for (Blocks.Block block : Blocks.of(work, i -> isWhole(work, i))) {
      if (budget > 0
          && block.columns().length <= MOST_COLUMNS
          && Arrays.stream(block.rows()).anyMatch(i -> work.liveRow(i).terms.largest > 1)) {
        HermiteForm form = new HermiteForm(work, block);
        if (form.solve(budget)) {
          BigInteger[] solution = form.solution();
          for (int k = 0; k < solution.length; k++) {
            count += round(work, form, k, solution[k]);
          }
        }
        budget -= 10 * form.effort;
      }
    }
    return count;
  }

  static boolean isWhole(Workspace work, int row) {
    LinearRow equation = work.equation(row);
    return equation != null && equation.terms.integral;
  }

  /** The column less its fixed part is a stride times whole terms, whose sides are rounded. */
  private static int round(Workspace work, HermiteForm form, int place, BigInteger solution) {
    BigInteger stride = BigInteger.ZERO;
    for (int c = form.fixed.size(); c < form.basis.length && !stride.equals(BigInteger.ONE); c++) {
      stride = Gcd.of(stride, form.basis[c][place]);
    }
    int column = form.columns[place];
    if (stride.signum() > 0
        && isOnGrid(work.bound(column, true), solution, stride)
        && isOnGrid(work.bound(column, false), solution, stride)) {
      return 0;
    }
    Terms unit = Terms.unit(column, work.integer);
    ExactSum value = form.fixedPart(place, 1);
    if (stride.signum() > 0) {
      ExactSum rest = form.fixedPart(place, -1);
      Terms negated = rest.terms();
      Terms moves =
          work.steps
              .scratch
              .add(BigInteger.ONE, negated)
              .add(column, BigInteger.ONE)
              .take(work.integer);
      value.plus(stride, rest.row(moves.over(stride, work.integer), stride));
    }
    LinearRow bounds = value.row(unit, BigInteger.ONE);
    work.tighten(column, true, bounds.end(true));
    work.tighten(column, false, bounds.end(false));
    return 1;
  }

  private static boolean isOnGrid(@Nullable Ratio bound, BigInteger solution, BigInteger stride) {
    return bound == null || bound.numerator().subtract(solution).mod(stride).signum() == 0;
  }
}
