package dev.farkas.basis.internal.exact;

import dev.farkas.api.Interval;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.linalg.internal.number.ExtendedRangeVector;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A program as seen from a point and multipliers: the way to each bound, and the reduced costs.
 * They are computed exactly and only then rounded, so their signs decide optimality, and as bounds
 * and costs they make a program with the same optimal bases.
 */
public final class Residuals {
  public final RationalVector point;
  public final ExtendedRangeVector toLower;
  public final ExtendedRangeVector toUpper;
  public final ExtendedRangeVector reducedCost;
  private final ExactForm form;

  /**
   * Computes them. What {@code known} says is taken on trust: that its nonbasic variables rest on
   * their bounds, and that its basic ones have no reduced cost.
   */
  private Residuals(
      ExactForm form, RationalVector point, Multipliers duals, Known known, Runnable checkpoint) {
    this.form = form;
    this.point = point;
    toLower = new ExtendedRangeVector(form.variables);
    toUpper = new ExtendedRangeVector(form.variables);
    reducedCost = new ExtendedRangeVector(form.variables);
    for (int j = 0; j < form.variables; j++) {
      if ((j & 15) == 0) {
        checkpoint.run();
      }
      measure(j, point, known);
    }
    price(duals, known, checkpoint);
  }

  private static final class Known {
    static final Known NOTHING = new Known(new BasisStatus[0]);

    final BasisStatus[] basis;

    Known(BasisStatus[] basis) {
      this.basis = basis;
    }

    boolean rests(int j) {
      return basis.length > 0 && basis[j] != BasisStatus.BASIC;
    }

    boolean isBasic(int j) {
      return basis.length > 0 && basis[j] == BasisStatus.BASIC;
    }
  }

  /** Returns the program's own bounds and costs. */
  public static Residuals atOrigin(ExactForm form, Runnable checkpoint) {
    return at(form, RationalVector.zeros(form.structurals), Multipliers.zero(form), checkpoint);
  }

  public static Residuals at(
      ExactForm form, RationalVector point, Multipliers duals, Runnable checkpoint) {
    return new Residuals(form, point, duals, Known.NOTHING, checkpoint);
  }

  /** Computes them at the exact solution of a basis, which saves most of the work. */
  static Residuals atVertex(
      ExactForm form,
      RationalVector point,
      Multipliers duals,
      BasisStatus[] basis,
      Runnable checkpoint) {
    return new Residuals(form, point, duals, new Known(basis), checkpoint);
  }

  private void measure(int j, RationalVector point, Known known) {
    if (known.rests(j)) {
      BigFraction value = form.restingValue(j, known.basis[j]);
      measure(j, value.getNumerator(), value.getDenominator());
    } else if (j < form.structurals) {
      measure(j, point.numerator(j), point.denominator());
    } else {
      SparseVector row = form.matrix[j - form.structurals];
      measure(j, row.dotNumerator(point), row.denominator().multiply(point.denominator()));
    }
  }

  private void measure(int j, BigInteger numerator, BigInteger denominator) {
    Interval bounds = form.bounds[j];
    if (bounds.lower().isPresent()) {
      subtract(toLower, j, bounds.lower().get(), numerator, denominator);
    } else {
      toLower.setInfinite(j, -1);
    }
    if (bounds.upper().isPresent()) {
      subtract(toUpper, j, bounds.upper().get(), numerator, denominator);
    } else {
      toUpper.setInfinite(j, 1);
    }
  }

  private static void subtract(
      ExtendedRangeVector target,
      int j,
      BigFraction end,
      BigInteger numerator,
      BigInteger denominator) {
    if (numerator.signum() == 0) {
      target.set(j, end.getNumerator(), end.getDenominator());
    } else if (end.signum() == 0) {
      target.set(j, numerator.negate(), denominator);
    } else {
      target.set(
          j,
          end.getNumerator()
              .multiply(denominator)
              .subtract(numerator.multiply(end.getDenominator())),
          denominator.multiply(end.getDenominator()));
    }
  }

  private void price(Multipliers duals, Known known, Runnable checkpoint) {
    BigInteger[] pull = duals.combination(j -> !known.isBasic(j), checkpoint);
    RationalVector cost = form.cost;
    BigInteger common = cost.denominator().multiply(duals.denominator());
    for (int j = 0; j < form.structurals; j++) {
      if (known.isBasic(j)) {
        continue;
      }
      if (pull[j].signum() == 0) {
        reducedCost.set(j, cost.numerator(j), cost.denominator());
      } else if (cost.signum(j) == 0) {
        reducedCost.set(j, pull[j].negate(), duals.denominator());
      } else {
        BigInteger own = cost.numerator(j).multiply(duals.denominator());
        reducedCost.set(j, own.subtract(pull[j].multiply(cost.denominator())), common);
      }
      if ((j & 15) == 0) {
        checkpoint.run();
      }
    }
    for (int i = 0; i < form.rows; i++) {
      reducedCost.set(form.structurals + i, duals.numerator(i), duals.denominator());
    }
  }

  public boolean isFixed(int j) {
    return form.bounds[j].isPoint();
  }

  public boolean isFeasible() {
    for (int j = 0; j < form.variables; j++) {
      if (violates(j)) {
        return false;
      }
    }
    return true;
  }

  /** Counts the variables that are out of bounds, or whose reduced cost leans on no bound. */
  public int faults() {
    int faults = 0;
    for (int j = 0; j < form.variables; j++) {
      int lean = reducedCost.signum(j);
      if (violates(j) || (lean != 0 && (lean > 0 ? toLower : toUpper).signum(j) != 0)) {
        faults++;
      }
    }
    return faults;
  }

  /** Tells whether a variable is out of bounds. */
  public boolean violates(int j) {
    return toLower.signum(j) > 0 || toUpper.signum(j) < 0;
  }

  /** Tells whether the point is feasible and each reduced cost leans on a bound that it touches. */
  boolean isOptimal() {
    return faults() == 0;
  }
}
