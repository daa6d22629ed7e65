package dev.farkas.solver.branch.deduce;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in doubles, a bound that some multipliers are sure to prove. The bounds of the columns
 * absorb what the weighted rows miss, and the result allows for every rounding error. Sums of small
 * integers have none, so those give the exact bound.
 *
 * <p>Cost: one pass over the rows that have a weight.
 *
 * @see "Neumaier and Shcherbina, Mathematical Programming 99, 2004"
 */
public final class SafeBound {
  /** Twice the relative error of one operation. */
  static final double ULP = 0x1p-52;

  /** The operations on each term besides its addition, with its conversion to a double. */
  static final int OTHER_OPERATIONS = 8;

  private final Domain domain;

  /** By column: the target less the weighted rows, and the sum of the sizes that went into that. */
  private final double[] remainder;

  private final double[] mass;
  private final int[] columns;
  private int count;

  public SafeBound(Domain domain) {
    this.domain = domain;
    remainder = new double[domain.size()];
    mass = new double[domain.size()];
    columns = new int[domain.size() + 1];
  }

  /** Returns a value that the target is at least, which may be minus infinity. */
  public double of(Terms target, Multipliers multipliers) {
    clear();
    add(multipliers.divisor, target);
    double sum = 0;
    double size = 0;
    boolean wholeWeights = true;
    boolean whole = true;
    for (int k = 0; k < multipliers.size; k++) {
      double weight = multipliers.weights[k];
      LinearRow row = multipliers.rows[k];
      add(-weight, row.terms);
      double side = row.side(weight > 0);
      sum += weight * side;
      size += Math.abs(weight * side);
      wholeWeights = wholeWeights && Outward.isWhole(weight);
      whole = whole && Outward.isWhole(side);
    }
    whole &= wholeWeights;
    double relative = (multipliers.size + OTHER_OPERATIONS) * ULP;
    for (int k = 0; k < count; k++) {
      int j = columns[k];
      double error = wholeWeights && mass[j] < Outward.EXACT ? 0 : relative * mass[j];
      double least = Math.min(least(j, remainder[j] - error), least(j, remainder[j] + error));
      sum += least;
      size += Math.abs(least);
      whole = whole && error == 0 && (remainder[j] == 0 || Outward.isWhole(end(j, remainder[j])));
    }
    if (!whole || size >= Outward.EXACT) {
      sum -= (relative + count * ULP) * size;
    }
    double bound = sum / multipliers.divisor;
    if (multipliers.divisor != 1 && sum % multipliers.divisor != 0) {
      bound = Math.nextDown(bound);
    }
    return Math.abs(bound) < LinearRow.LARGEST ? bound : Double.NEGATIVE_INFINITY;
  }

  private double end(int column, double weight) {
    return weight > 0 ? domain.lower[column] : domain.upper[column];
  }

  private double least(int column, double weight) {
    return weight == 0 ? 0 : weight * end(column, weight);
  }

  private void clear() {
    for (int k = 0; k < count; k++) {
      remainder[columns[k]] = 0;
      mass[columns[k]] = 0;
    }
    count = 0;
  }

  private void add(double weight, Terms terms) {
    int listed = count;
    for (int k = 0; k < terms.columns.length; k++) {
      int j = terms.columns[k];
      double term = weight * terms.values[k];
      columns[listed] = j;
      listed += mass[j] == 0 ? 1 : 0;
      remainder[j] += term;
      mass[j] += Math.abs(term);
    }
    count = listed;
  }

  /** Returns a column's reduced cost in the last sum, approximately, if that had no divisor. */
  public double remainder(int column) {
    return remainder[column];
  }

  /** Returns the side that a bound gives the target, which is rounded if its sum is an integer. */
  public static double side(Terms target, double bound) {
    return target.integral ? Math.ceil(bound) : bound;
  }

  /** Proves a side of the target that the multipliers are sure to reach, within some bounds. */
  public Fact prove(Terms target, double side, Multipliers multipliers, Combination.Box box) {
    Inequality claim = Inequality.atLeast(target.exact(), Outward.exact(side));
    Combination reason = multipliers.toCombination(box);
    return target.integral
        ? domain.proof.round(claim, reason)
        : domain.proof.combine(claim, reason);
  }

  /** Returns the row that the multipliers prove of the target here, or null if they prove none. */
  public @Nullable LinearRow derive(Terms target, Multipliers multipliers) {
    double side = side(target, of(target, multipliers));
    Combination.Box box = domain.box();
    return Double.isFinite(side)
        ? new LinearRow(
            target, true, side, new Deduction(() -> prove(target, side, multipliers, box)))
        : null;
  }
}
