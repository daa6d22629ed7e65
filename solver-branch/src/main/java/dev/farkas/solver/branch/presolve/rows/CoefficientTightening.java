package dev.farkas.solver.branch.presolve.rows;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.math.BigInteger;
import java.util.Objects;

/**
 * Cuts down the coefficients of the integer columns of which one step alone satisfies a row, as
 * that of a big M is. The new row holds if all those columns are at their worst ends, and if one is
 * not.
 *
 * @see "Savelsbergh, ORSA Journal on Computing 6(4), 1994"
 */
public final class CoefficientTightening {
  private static final int LONGEST_DENOMINATOR = 20;

  /** A coefficient must be so many times the shortfall. */
  private static final double WORTHWHILE = 1.001;

  private CoefficientTightening() {}

  public static int apply(Workspace work) {
    int count = 0;
    for (int i = 0; i < work.rows(); i++) {
      LinearRow row = work.row(i);
      if (row != null && row.has(true) != row.has(false)) {
        boolean isLower = row.has(true);
        double rough = RedundantSides.roughShortfall(work, row, isLower);
        Ratio shortfall =
            hasTermAbove(work, row.terms, rough)
                ? RedundantSides.shortfall(work, row, isLower)
                : null;
        if (shortfall != null && shortfall.signum() > 0) {
          boolean isShort = shortfall.denominator().bitLength() <= LONGEST_DENOMINATOR;
          Ratio cap = isShort ? shortfall : OutwardRounding.inward(shortfall, true);
          if (hasTermAbove(work, row.terms, cap.approximate())) {
            work.setRow(i, tightened(work, row, isLower ? 1 : -1, cap));
            count++;
          }
        }
      }
    }
    return count;
  }

  private static boolean hasTermAbove(Workspace work, Terms terms, double cap) {
    for (int k = 0; k < terms.size() && terms.largest > WORTHWHILE * cap; k++) {
      if (isAbove(work, terms, k, cap)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAbove(Workspace work, Terms terms, int place, double cap) {
    return work.integer[terms.columns[place]] && Math.abs(terms.values[place]) > WORTHWHILE * cap;
  }

  /** Returns the row as a lower side, times the denominator of the cap. */
  private static LinearRow tightened(Workspace work, LinearRow row, int way, Ratio cap) {
    Terms terms = row.terms;
    BigInteger scale = cap.denominator().multiply(BigInteger.valueOf(way));
    BigInteger[] values = new BigInteger[terms.size()];
    double[] signs = new double[terms.size()];
    Ratio atEnds = Ratio.ZERO;
    BigInteger excess = BigInteger.ZERO;
    for (int k = 0; k < values.length; k++) {
      values[k] = terms.exact(k).multiply(scale);
      if (isAbove(work, terms, k, cap.approximate())) {
        boolean rises = values[k].signum() > 0;
        Ratio end = Objects.requireNonNull(work.bound(terms.columns[k], rises));
        signs[k] = rises ? 1 : -1;
        atEnds = rises ? atEnds.plus(end) : atEnds.minus(end);
        excess = excess.max(values[k].abs().subtract(cap.numerator()));
        values[k] = rises ? cap.numerator() : cap.numerator().negate();
      }
    }
    Terms target = Terms.of(terms.columns, values, work.integer);
    Terms moves = Terms.nonzero(terms.columns, signs, signs.length, work.integer);
    LinearRow none = work.steps.assume(moves, false, atEnds);
    LinearRow some = work.steps.assume(moves, true, atEnds.plus(Ratio.of(BigInteger.ONE)));
    End ifNone =
        work.sum().plus(scale, row).plus(excess.negate(), none).side(target, true, BigInteger.ONE);
    End ifSome = work.sum().plus(cap.numerator(), some).side(target, true, BigInteger.ONE);
    return LinearRow.of(
        target,
        true,
        work.steps.either(
            true,
            Objects.requireNonNull(ifNone),
            none.proof(false),
            Objects.requireNonNull(ifSome),
            some.proof(true)));
  }
}
