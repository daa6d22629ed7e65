package dev.farkas.solver.branch.domain;

import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.Denominators;
import dev.farkas.solver.branch.domain.row.LinearRow;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Weights on rows, over a whole divisor. A positive one leans on a lower side. */
public final class Multipliers {
  private static final int SIGNIFICANT_BITS = 50;
  private static final double LEAST = 0x1p-500;
  private static final double MOST_DENOMINATOR = 0x1p24;

  public LinearRow[] rows;
  public double[] weights;
  public int size;
  public double divisor = 1;

  public Multipliers(int room) {
    rows = new LinearRow[Math.max(room, 1)];
    weights = new double[rows.length];
  }

  /** Returns one side of a row, as a lower side. */
  public static Multipliers of(Reason.Side side) {
    Multipliers one = new Multipliers(1);
    one.rows[0] = side.row();
    one.weights[0] = side.isLower() ? 1 : -1;
    one.size = 1;
    return one;
  }

  /** Adds a row, unless the weight would lean on an infinite side or is beyond all use. */
  public Multipliers plus(double weight, LinearRow row) {
    double amount = Math.abs(weight);
    if (amount > LEAST && amount < LinearRow.LARGEST && Double.isFinite(row.side(weight > 0))) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      rows[size] = row;
      weights[size++] = weight;
    }
    return this;
  }

  /** Returns the weights, each over the divisor and times a factor. */
  public Multipliers times(double factor) {
    Multipliers result = new Multipliers(size + 1);
    for (int k = 0; k < size; k++) {
      result.plus(weights[k] * factor / divisor, rows[k]);
    }
    return result;
  }

  /**
   * Returns them without the bits that are lost beside the largest product, or beside terms of a
   * given size. Such dyadic numbers let the verifier work in words.
   */
  public Multipliers shortened(double termSize) {
    double most = termSize;
    for (int k = 0; k < size; k++) {
      most = Math.max(most, Math.abs(weights[k]) * rows[k].terms.largest);
    }
    int top = Math.getExponent(most) - SIGNIFICANT_BITS;
    Multipliers result = new Multipliers(size + 1);
    for (int k = 0; k < size; k++) {
      int last = top - Math.getExponent(Math.max(1, rows[k].terms.largest));
      double unit = Double.longBitsToDouble((long) (Math.max(last, -900) + 1023) << 52);
      result.plus(Doubles.nearestLong(weights[k] / unit * 0.5) * 2 * unit, rows[k]);
    }
    return result;
  }

  /**
   * Returns them as integers over a small divisor, which sum with no error; or null if they are not
   * near such.
   */
  public @Nullable Multipliers whole() {
    double common = Denominators.common(weights, size, MOST_DENOMINATOR);
    if (common == 0) {
      return null;
    }
    Multipliers result = new Multipliers(size + 1);
    for (int k = 0; k < size; k++) {
      result.plus(Math.rint(weights[k] * common), rows[k]);
    }
    result.divisor = common;
    return result;
  }

  /** Returns them with one more row, whose weight is not divided. */
  public Multipliers with(double weight, LinearRow row) {
    Multipliers result = new Multipliers(0);
    result.rows = Arrays.copyOf(rows, size + 1);
    result.weights = Arrays.copyOf(weights, size + 1);
    result.size = size;
    result.divisor = divisor;
    return result.plus(weight * divisor, row);
  }

  /** Returns the proofs of the sides that they lean on. */
  public Deduction[] premises() {
    Deduction[] premises = new Deduction[size];
    Arrays.setAll(premises, k -> rows[k].proof(weights[k] > 0));
    return premises;
  }
}
