package dev.farkas.api;

import java.math.BigInteger;
import java.util.BitSet;

/**
 * The proof of {@link RoundedCholesky} for a block that is too nearly singular for doubles. It
 * factors Q − εI in long integers. Only a root or quotient is ever cut off, so each entry of Q − εI
 * − L·Lᵀ is below two last places of L, and ε outweighs a whole row of those.
 */
final class WideCholesky {
  private final HessianBlock block;
  private final FillPattern pattern;
  private final WorkMeter meter;
  private final int places;

  /** Prepares for so many binary places in L. */
  WideCholesky(HessianBlock block, int places, WorkMeter meter) {
    this.block = block;
    this.places = places;
    this.meter = meter;
    pattern = block.pattern;
  }

  /** Tells whether it can prove the block semidefinite without some of its rows and columns. */
  boolean provesSemidefinite(BitSet omitted) {
    BigInteger epsilon = BigInteger.valueOf(4L * block.size).shiftLeft(places);
    BigInteger[][] factor = new BigInteger[block.size][];
    BigInteger[] work = RationalVector.zeros(block.size).numerators();
    int[] cursor = new int[block.size];
    for (int j = 0; j < block.size; j++) {
      for (int k = 0; k < block.steps[j].length; k++) {
        if (block.steps[j][k] >= j) {
          work[block.steps[j][k]] = block.scaledEntry(j, k, 2 * places);
        }
      }
      for (int k : pattern.left[j]) {
        subtract(work, pattern.below[k], factor[k], cursor[k]++);
      }
      BigInteger pivot = omitted.get(j) ? BigInteger.ONE : work[j].subtract(epsilon);
      if (pivot.signum() <= 0) {
        return false;
      }
      BigInteger root = pivot.sqrt();
      int[] rows = pattern.below[j];
      factor[j] = new BigInteger[rows.length];
      for (int a = 0; a < rows.length; a++) {
        factor[j][a] =
            omitted.get(j) || omitted.get(rows[a]) ? BigInteger.ZERO : work[rows[a]].divide(root);
        work[rows[a]] = BigInteger.ZERO;
        if (factor[j][a].bitLength() > places + 1) {
          // Its square alone exceeds a later diagonal entry.
          return false;
        }
      }
    }
    return true;
  }

  private void subtract(BigInteger[] work, int[] rows, BigInteger[] column, int from) {
    for (int a = from; a < rows.length && column[from].signum() != 0; a++) {
      work[rows[a]] = work[rows[a]].subtract(column[a].multiply(column[from]));
    }
    meter.spend((long) (rows.length - from) * places / 2);
  }
}
