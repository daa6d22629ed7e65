package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;
import java.util.function.IntPredicate;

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

  private final double[] lower;
  private final double[] upper;

  /** By column: the target less the weighted rows, and the sum of the sizes that went into that. */
  private final double[] remainder;

  private final double[] mass;
  private final int[] columns;
  private int count;

  /** Of the last sum: whether its weights were whole, and its error as a share of the mass. */
  private boolean wholeWeights;

  private double relative;

  /** Takes the arrays of the bounds that it is to use: the node's, or the global ones. */
  public SafeBound(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    remainder = new double[lower.length];
    mass = new double[lower.length];
    columns = new int[lower.length + 1];
  }

  /** Returns a value that the target is at least, which may be minus infinity. */
  public double of(Terms target, Multipliers multipliers) {
    clear();
    add(multipliers.divisor, target);
    double sum = 0;
    double size = 0;
    wholeWeights = true;
    boolean whole = true;
    for (int k = 0; k < multipliers.size; k++) {
      double weight = multipliers.weights[k];
      LinearRow row = multipliers.rows[k];
      add(-weight, row.terms);
      double side = row.side(weight > 0);
      sum += weight * side;
      size += Math.abs(weight * side);
      wholeWeights = wholeWeights && OutwardRounding.isWhole(weight);
      whole = whole && OutwardRounding.isWhole(side);
    }
    whole &= wholeWeights;
    relative = (multipliers.size + OTHER_OPERATIONS) * ULP;
    for (int k = 0; k < count; k++) {
      int j = columns[k];
      double error = error(j);
      double least = Math.min(least(j, remainder[j] - error), least(j, remainder[j] + error));
      sum += least;
      size += Math.abs(least);
      whole =
          whole
              && error == 0
              && (remainder[j] == 0 || OutwardRounding.isWhole(end(j, remainder[j])));
    }
    if (!whole || size >= OutwardRounding.EXACT) {
      sum -= (relative + count * ULP) * size;
    }
    double bound = sum / multipliers.divisor;
    if (multipliers.divisor != 1 && sum % multipliers.divisor != 0) {
      bound = Math.nextDown(bound);
    }
    return Math.abs(bound) < LinearRow.LARGEST ? bound : Double.NEGATIVE_INFINITY;
  }

  private double end(int column, double weight) {
    return weight > 0 ? lower[column] : upper[column];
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

  /** Returns the most that the last sum can lean on a bound of a column. */
  double weight(int column, boolean isLower) {
    return (isLower ? remainder[column] : -remainder[column]) + error(column);
  }

  private double error(int column) {
    return wholeWeights && mass[column] < OutwardRounding.EXACT ? 0 : relative * mass[column];
  }

  /** Counts the columns of the last sum that pass a test. */
  public int count(IntPredicate passes) {
    int found = 0;
    for (int k = 0; k < count; k++) {
      found += passes.test(columns[k]) ? 1 : 0;
    }
    return found;
  }

  /** Returns those, in ascending order. */
  public int[] columns(IntPredicate passes) {
    int[] found = new int[count];
    int size = 0;
    for (int k = 0; k < count; k++) {
      found[size] = columns[k];
      size += passes.test(columns[k]) ? 1 : 0;
    }
    Arrays.sort(found, 0, size);
    return Arrays.copyOf(found, size);
  }
}
