package dev.farkas.api.trusted.convexity;

import java.math.BigInteger;
import java.util.Arrays;

/** The exact product of a factor in numbers of any length. The short cut is held to this one. */
final class BigGram implements Gram {
  private final HessianBlock block;
  private final BigInteger[][] factor;
  private final int factorPlaces;
  private final BigInteger[] work;

  /** By column of the factor, the position of the last row that was used. */
  private final int[] cursor;

  BigGram(HessianBlock block, BigInteger[][] factor, int factorPlaces) {
    this.block = block;
    this.factor = factor;
    this.factorPlaces = factorPlaces;
    work = new BigInteger[block.size];
    cursor = new int[block.size];
  }

  @Override
  public int places() {
    return 2 * factorPlaces;
  }

  @Override
  public BigInteger[] nextColumn(int step) {
    int[] rows = block.pattern.below[step];
    for (int a = 0; a < rows.length; a++) {
      work[rows[a]] = factor[step][a].multiply(factor[step][0]);
    }
    for (int k : block.pattern.left[step]) {
      int[] others = block.pattern.below[k];
      int from = ++cursor[k];
      for (int a = from; a < others.length && factor[k][from].signum() != 0; a++) {
        work[others[a]] = work[others[a]].add(factor[k][a].multiply(factor[k][from]));
      }
      block.meter.spend((long) others.length * factorPlaces);
    }
    return Arrays.stream(rows).mapToObj(row -> work[row]).toArray(BigInteger[]::new);
  }

  @Override
  public int errorBound(int step) {
    return 0;
  }
}
