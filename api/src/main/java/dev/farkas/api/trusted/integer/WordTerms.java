package dev.farkas.api.trusted.integer;

/** A sum of two words for each column, which the steps of one proof use in turn. */
final class WordTerms {
  final long[] high;
  final long[] low;

  /** The columns that have had a term. */
  final int[] columns;

  int count;
  private final boolean[] listed;

  WordTerms(int size) {
    high = new long[size];
    low = new long[size];
    listed = new boolean[size];
    columns = new int[size];
  }

  /** Each sum begins with this, since the last may have been left half done for lack of memory. */
  void clear() {
    for (int k = 0; k < count; k++) {
      int j = columns[k];
      high[j] = 0;
      low[j] = 0;
      listed[j] = false;
    }
    count = 0;
  }

  /** Adds a row times odd · 2^shift. What the odd factor has no room for goes to the terms. */
  void add(long odd, int shift, WordRow row) {
    int onTerms = Math.min(shift, WordRow.BITS - row.bits);
    long factor = odd << (shift - onTerms);
    for (int k = 0; k < row.columns.length; k++) {
      int j = row.columns[k];
      if (!listed[j]) {
        listed[j] = true;
        columns[count++] = j;
      }
      long term = row.values[k] << onTerms;
      long old = low[j];
      long product = factor * term;
      long sum = old + product;
      long carry = ((old & product) | ((old | product) & ~sum)) >>> (Long.SIZE - 1);
      low[j] = sum;
      high[j] += Math.multiplyHigh(factor, term) + carry;
    }
  }
}
