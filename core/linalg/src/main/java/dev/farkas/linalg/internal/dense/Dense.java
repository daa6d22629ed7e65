package dev.farkas.linalg.internal.dense;

/** Loops over dense vectors of doubles, in the shapes that the JIT compiler makes fast. */
public final class Dense {
  private Dense() {}

  /** Returns the inner product. Four sums, as the compiler may not reorder a single one. */
  public static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j + 3 < a.length; j += 4) {
      s0 += a[j] * b[j];
      s1 += a[j + 1] * b[j + 1];
      s2 += a[j + 2] * b[j + 2];
      s3 += a[j + 3] * b[j + 3];
    }
    for (; j < a.length; j++) {
      s0 += a[j] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Adds factor times source to target. */
  public static void addMultiple(double[] target, double factor, double[] source) {
    addMultiple(target, factor, source, 0, target.length);
  }

  /** Adds factor times source to target, at the indices from {@code from} to before {@code to}. */
  public static void addMultiple(
      double[] target, double factor, double[] source, int from, int to) {
    if (factor != 0) {
      for (int j = from; j < to; j++) {
        target[j] += factor * source[j];
      }
    }
  }

  /** Multiplies a vector in place. */
  public static void scale(double[] vector, double factor) {
    for (int j = 0; j < vector.length; j++) {
      vector[j] *= factor;
    }
  }

  /** Gives a vector length 1 unless it is zero, and returns the length it had. */
  public static double normalize(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    if (length > 0) {
      scale(vector, 1 / length);
    }
    return length;
  }

  /** Returns the largest magnitude, or 0 for an empty vector. */
  public static double largest(double[] vector) {
    return vector.length == 0 ? 0 : Math.abs(vector[indexOfLargest(vector, 0)]);
  }

  /** Returns where the largest magnitude stands, from an index on. */
  public static int indexOfLargest(double[] vector, int from) {
    int best = from;
    double largest = -1;
    for (int j = from; j < vector.length; j++) {
      double size = Math.abs(vector[j]);
      if (size > largest) {
        largest = size;
        best = j;
      }
    }
    return best;
  }
}
