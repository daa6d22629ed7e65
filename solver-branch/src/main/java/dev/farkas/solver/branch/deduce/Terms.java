package dev.farkas.solver.branch.deduce;

import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Doubles;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Whole coefficients by column of the program, with the doubles nearest to them. */
public final class Terms {
  public static final Terms NONE = new Terms(new int[0], new double[0], new boolean[0]);

  public final int[] columns;
  public final double[] values;
  public final double largest;

  /** Whether all its columns are integer ones, so that its sum is an integer. */
  public final boolean integral;

  private @Nullable SparseVector exact;

  /** Takes doubles that are whole, in ascending order of column. */
  public Terms(int[] columns, double[] values, boolean[] integer) {
    this.columns = columns;
    this.values = values;
    double most = 0;
    boolean all = true;
    for (int k = 0; k < columns.length; k++) {
      most = Math.max(most, Math.abs(values[k]));
      all &= integer[columns[k]];
    }
    largest = most;
    integral = all;
  }

  /** Tells whether the numerators of a vector are its values, as the search takes for granted. */
  public static boolean isWhole(SparseVector terms) {
    return terms.denominator().equals(BigInteger.ONE);
  }

  static void requireWhole(SparseVector terms) {
    if (!isWhole(terms)) {
      throw new IllegalStateException("terms are over the denominator " + terms.denominator());
    }
  }

  /** Takes a vector whose denominator is 1. */
  public static Terms of(SparseVector whole, boolean[] integer) {
    requireWhole(whole);
    int[] columns = new int[whole.nonzeros()];
    double[] values = new double[columns.length];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = whole.index(k);
      values[k] = Doubles.quotient(whole.numerator(k), BigInteger.ONE);
    }
    Terms terms = new Terms(columns, values, integer);
    terms.exact = whole;
    return terms;
  }

  public int size() {
    return columns.length;
  }

  public SparseVector exact() {
    if (exact == null) {
      SparseVector.Builder builder = SparseVector.builder();
      for (int k = 0; k < columns.length; k++) {
        builder.add(columns[k], Outward.exact(values[k]));
      }
      exact = builder.build();
    }
    return exact;
  }

  public double dot(double[] point) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += values[k] * point[columns[k]];
    }
    return sum;
  }
}
