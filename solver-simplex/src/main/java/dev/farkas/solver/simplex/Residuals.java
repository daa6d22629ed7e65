package dev.farkas.solver.simplex;

import dev.farkas.api.Interval;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A program as seen from a point and multipliers: the way to each bound, and the reduced costs.
 * They are computed exactly and only then rounded, so their signs decide optimality, and as bounds
 * and costs they make a program with the same optimal bases.
 */
final class Residuals {
  final WideVector toLower;
  final WideVector toUpper;
  final WideVector reducedCost;
  private final ExactForm form;

  /**
   * Computes them. What {@code known} says is taken on trust: that its nonbasic variables rest on
   * their bounds, and that its basic ones have no reduced cost.
   */
  private Residuals(
      ExactForm form, RationalVector point, Multipliers duals, Known known, Runnable checkpoint) {
    this.form = form;
    toLower = new WideVector(form.variables);
    toUpper = new WideVector(form.variables);
    reducedCost = new WideVector(form.variables);
    for (int j = 0; j < form.variables; j++) {
      if ((j & 15) == 0) {
        checkpoint.run();
      }
      measure(j, point, known);
    }
    price(duals, known, checkpoint);
  }

  private static final class Known {
    static final Known NOTHING = new Known(new Standing[0]);

    final Standing[] basis;

    Known(Standing[] basis) {
      this.basis = basis;
    }

    boolean rests(int j) {
      return basis.length > 0 && basis[j] != Standing.BASIC;
    }

    boolean isBasic(int j) {
      return basis.length > 0 && basis[j] == Standing.BASIC;
    }
  }

  /** Returns the program's own bounds and costs. */
  static Residuals atOrigin(ExactForm form, Runnable checkpoint) {
    return at(form, RationalVector.zeros(form.structurals), Multipliers.zero(form), checkpoint);
  }

  static Residuals at(
      ExactForm form, RationalVector point, Multipliers duals, Runnable checkpoint) {
    return new Residuals(form, point, duals, Known.NOTHING, checkpoint);
  }

  /** Computes them at the exact solution of a basis, which saves most of the work. */
  static Residuals atVertex(
      ExactForm form,
      RationalVector point,
      Multipliers duals,
      Standing[] basis,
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
      WideVector target, int j, BigFraction end, BigInteger numerator, BigInteger denominator) {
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

  boolean isFixed(int j) {
    return form.bounds[j].isPoint();
  }

  boolean isFeasible() {
    for (int j = 0; j < form.variables; j++) {
      if (toLower.signum(j) > 0 || toUpper.signum(j) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the point is feasible and each reduced cost leans on a bound that it touches. */
  boolean isOptimal() {
    for (int j = 0; j < form.variables; j++) {
      int lean = reducedCost.signum(j);
      if (lean != 0 && (lean > 0 ? toLower : toUpper).signum(j) != 0) {
        return false;
      }
    }
    return isFeasible();
  }
}
