package dev.farkas.basis.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Tells whether the exact solution of a basis is optimal, at less cost than its {@link Residuals}.
 * A sum is first taken in doubles with a bound on its error, and exactly only if that leaves its
 * sign open. The verifier checks the result by other means.
 */
final class SignTest {
  /** Far above the relative error of any sum that fits in memory, at 2⁻⁵⁰ for each term. */
  private static final double CLEAR = 1e-5;

  /** Values beyond this range could underflow or overflow in a product. */
  private static final double LEAST = 1e-100;

  private static final double MOST = 1e100;

  private final ExactForm form;
  private final BasisStatus[] status;
  private final Runnable checkpoint;

  SignTest(ExactForm form, BasisStatus[] status, Runnable checkpoint) {
    this.form = form;
    this.status = status;
    this.checkpoint = checkpoint;
  }

  /** Tells whether the basic variables are within their bounds. */
  boolean isFeasible(RationalVector point) {
    double[] values = new double[form.structurals];
    Arrays.setAll(values, j -> rounded(point.numerator(j), point.denominator()));
    for (int j = 0; j < form.variables; j++) {
      if ((status[j] == BasisStatus.BASIC || status[j] == BasisStatus.AT_ZERO)
          && !isWithinBounds(j, point, values)) {
        return false;
      }
    }
    return true;
  }

  private boolean isWithinBounds(int j, RationalVector point, double[] values) {
    SparseVector row = j < form.structurals ? null : form.matrix[j - form.structurals];
    double value = row == null ? values[j] : 0;
    double size = Math.abs(value);
    for (int k = 0; row != null && k < row.nonzeros(); k++) {
      double term = rounded(row.numerator(k), row.denominator()) * values[row.index(k)];
      value += term;
      size += Math.abs(term);
    }
    for (int side = -1; side <= 1; side += 2) {
      if (form.isBounded(j, side)) {
        BigFraction end = form.restingValue(j, BasisStatus.toward(side));
        double near = rounded(end.getNumerator(), end.getDenominator());
        if (!(side * (near - value) > CLEAR * (size + Math.abs(near)))) {
          checkpoint.run();
          if (side * form.value(j, point).compare(Ratio.of(end)) > 0) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * Tells whether no nonbasic variable could lower the cost, given the signs of their reduced
   * costs.
   */
  boolean isDualFeasible(int[] signs) {
    for (int j = 0; j < signs.length; j++) {
      if (signs[j] != 0 && form.mayMove(j, status[j], -signs[j])) {
        return false;
      }
    }
    return true;
  }

  /** Returns, for each nonbasic variable, the sign of its reduced cost. */
  int[] reducedCostSigns(RowWeights duals) {
    int[] signs = new int[form.variables];
    double[] reduced = new double[form.structurals];
    Arrays.setAll(reduced, j -> rounded(form.cost.numerator(j), form.cost.denominator()));
    double[] size = new double[reduced.length];
    Arrays.setAll(size, j -> Math.abs(reduced[j]));
    for (int i = 0; i < form.rows; i++) {
      signs[form.structurals + i] = duals.weight(i).signum();
      subtractRow(form.matrix[i], rounded(duals.weight(i), duals.denominator()), reduced, size);
    }
    IntPredicate open =
        j -> status[j] != BasisStatus.BASIC && !(Math.abs(reduced[j]) > CLEAR * size[j]);
    BigInteger[] combined = duals.combination(open, checkpoint);
    for (int j = 0; j < reduced.length; j++) {
      signs[j] =
          open.test(j)
              ? new Ratio(form.cost.numerator(j), form.cost.denominator())
                  .compare(new Ratio(combined[j], duals.denominator()))
              : (int) Math.signum(reduced[j]);
    }
    return signs;
  }

  private void subtractRow(SparseVector row, double weight, double[] reduced, double[] size) {
    for (int k = 0; weight != 0 && k < row.nonzeros(); k++) {
      int j = row.index(k);
      if (status[j] != BasisStatus.BASIC) {
        double term = weight * rounded(row.numerator(k), BigInteger.ONE);
        reduced[j] -= term;
        size[j] += Math.abs(term);
      }
    }
  }

  /** Returns NaN for a value out of range, which no comparison then settles. */
  private static double rounded(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() == 0) {
      return 0;
    }
    double value = Doubles.quotient(numerator, denominator);
    return Math.abs(value) > LEAST && Math.abs(value) < MOST ? value : Double.NaN;
  }
}
