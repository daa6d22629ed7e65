package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/** A dense array with a list of the places where it is not zero. */
public final class WorkVector {
  /** Computed values up to this size count as zero. */
  static final double TINY = 1e-14;

  /** Stands for a listed value that cancelled, so that it is not listed again. */
  private static final double CANCELLED = 1e-100;

  private static final long TINY_BITS = Double.doubleToRawLongBits(TINY);

  /** Has one spare place at the end, which stays zero. */
  public final double[] value;

  public final int[] index;
  public int count;

  public WorkVector(int size) {
    value = new double[size + 1];
    index = new int[size + 1];
  }

  /** Returns 1 above {@link #TINY} and else 0, with no branch for the processor to mispredict. */
  public static int significant(double x) {
    return (int) ((TINY_BITS - (Double.doubleToRawLongBits(x) & Long.MAX_VALUE)) >>> 63);
  }

  public void clear() {
    if (count > value.length / 8) {
      Arrays.fill(value, 0);
    } else {
      for (int k = 0; k < count; k++) {
        value[index[k]] = 0;
      }
    }
    count = 0;
  }

  public void add(int i, double amount) {
    double old = value[i];
    if (old == 0) {
      index[count++] = i;
    }
    double sum = old + amount;
    value[i] = sum == 0 ? CANCELLED : sum;
  }

  public void copy(WorkVector other) {
    clear();
    count = other.count;
    for (int k = 0; k < count; k++) {
      int i = other.index[k];
      index[k] = i;
      value[i] = other.value[i];
    }
  }

  public double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double x = value[index[k]];
      sum += x * x;
    }
    return sum;
  }
}
