package dev.farkas.linalg.internal;

/** Compressed sparse rows of residues. */
final class WordRows {
  final int[] starts;
  final int[] indices;
  final int[] values;

  WordRows(int[] starts, int[] indices, int[] values) {
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  /** Returns, modulo 2^64, the inner product of a range of entries with x from an offset on. */
  long dot(int from, int to, int[] x, int offset) {
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += (long) values[k] * x[offset + indices[k]];
    }
    return sum;
  }

  /** One step of a triangular solve: subtracts from x[row] the row's inner product with x. */
  void substitute(int row, int[] x, Prime prime) {
    int end = starts[row + 1];
    for (int from = starts[row]; from < end; from += Prime.PRODUCTS_PER_SUM) {
      x[row] = prime.reduce(x[row] - dot(from, Math.min(end, from + Prime.PRODUCTS_PER_SUM), x, 0));
    }
  }
}
