package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Blocks;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.ExactSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Restates equations with large coefficients on wide integer columns in a reduced basis of their
 * whole solutions. Each new column stands for whole terms in the old ones, so a branch on it goes
 * across a direction in which the lattice has few layers.
 *
 * @see "Aardal, Hurkens and Lenstra, Mathematics of Operations Research 25(3), 2000"
 */
public final class Lattice {
  private static final int MOST_COLUMNS = 60;
  private static final long MOST_EFFORT = 5_000_000;
  private static final double WIDE = 100;
  private static final double LARGE = 100;

  private Lattice() {}

  /** Tells whether branching on single columns would be slow to solve an equation of such terms. */
  static boolean isHard(Workspace work, Terms terms) {
    int awkward = 0;
    for (int k = 0; k < terms.size() && terms.size() <= MOST_COLUMNS; k++) {
      double range = work.upper[terms.columns[k]] - work.lower[terms.columns[k]];
      double size = Math.abs(terms.values[k]);
      awkward += (range >= WIDE && size >= LARGE) || (Double.isInfinite(range) && size > 1) ? 1 : 0;
    }
    return awkward >= 2;
  }

  public static int apply(Workspace work) {
    long budget = MOST_EFFORT;
    int count = 0;
    List<Substitution.Pivot> pivots = new ArrayList<>();
    for (Blocks.Block block :
        Blocks.of(
            work, i -> Divisibility.isWhole(work, i) && isHard(work, work.liveRow(i).terms))) {
      if (budget > 0 && block.columns().length <= MOST_COLUMNS) {
        HermiteForm form = new HermiteForm(work, block);
        if (form.solve(budget)) {
          restate(
              work, form, BasisReduction.run(form, () -> work.meter.checkpoint(20_000)), pivots);
          count++;
        }
        budget -= form.effort;
      }
    }
    Substitution.eliminate(work, pivots);
    return count;
  }

  /** Adds the equation that gives each old column by the new ones, which are 0 at the origin. */
  private static void restate(
      Workspace work, HermiteForm form, BigInteger[] origin, List<Substitution.Pivot> pivots) {
    int rank = form.fixed.size();
    List<LinearRow> directions = new ArrayList<>();
    for (int c = rank; c < origin.length; c++) {
      Ratio start = Ratio.of(BigMath.dot(form.inverse[c], origin));
      directions.add(work.define(form.terms(form.inverse[c]), start.negate()));
    }
    for (int k = 0; k < origin.length; k++) {
      ExactSum sum = form.fixedPart(k, 1);
      for (int c = rank; c < origin.length; c++) {
        sum.plus(form.basis[c][k], directions.get(c - rank));
      }
      int row = work.addRow(sum.row(sum.terms(), BigInteger.ONE));
      if (work.row(row) != null) {
        pivots.add(new Substitution.Pivot(form.columns[k], row));
      }
    }
  }
}
