package dev.farkas.api.trusted.convexity;

import java.math.BigInteger;

/**
 * A short cut for a factor in words. It keeps the high word of each product, so an entry is off by
 * less than one last place for each of its terms. A dense block of order 500 is proven in 0.1 s so,
 * and in 0.9 s by {@link BigGram}.
 */
final class WordGram implements Gram {
  private final HessianBlock block;
  private final long[][] factor;
  private final int factorPlaces;
  private final long[] work;
  private final int[] cursor;

  WordGram(HessianBlock block, long[][] factor, int factorPlaces) {
    this.block = block;
    this.factor = factor;
    this.factorPlaces = factorPlaces;
    work = new long[block.size];
    cursor = new int[block.size];
  }

  @Override
  public int places() {
    return 2 * factorPlaces - Long.SIZE;
  }

  @Override
  public BigInteger[] nextColumn(int step) {
    int[] rows = block.pattern.below[step];
    add(rows, factor[step], 0);
    for (int k : block.pattern.left[step]) {
      add(block.pattern.below[k], factor[k], ++cursor[k]);
    }
    BigInteger[] column = new BigInteger[rows.length];
    for (int a = 0; a < rows.length; a++) {
      column[a] = BigInteger.valueOf(work[rows[a]]);
      work[rows[a]] = 0;
    }
    return column;
  }

  private void add(int[] rows, long[] column, int from) {
    for (int a = from; a < rows.length; a++) {
      work[rows[a]] = Math.addExact(work[rows[a]], Math.multiplyHigh(column[a], column[from]));
    }
    block.meter.spend(rows.length);
  }

  @Override
  public int errorBound(int step) {
    return block.pattern.left[step].length + 1;
  }
}
