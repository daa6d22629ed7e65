package dev.farkas.api.internal.convexity;

import dev.farkas.api.trusted.arithmetic.Integers;
import dev.farkas.api.trusted.convexity.BlockProof;
import dev.farkas.api.trusted.convexity.HessianBlock;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * Factors Q − εI in long integers, for a block that is too nearly singular for doubles. Only a root
 * or quotient is ever cut off, so each entry of Q − εI − L·Lᵀ is below two last places of L, and ε
 * outweighs a whole row of those.
 *
 * <p>A Gram matrix of order 400 and rank 100, plus 10⁻⁹·I, takes 1.3 s so, and 10 s by its minors.
 */
final class WideCholesky {
  private final HessianBlock block;
  private final int places;

  /** Prepares for so many binary places in L. */
  WideCholesky(HessianBlock block, int places) {
    this.block = block;
    this.places = places;
  }

  /** Tries to prove the block without the steps that the proof has omitted. */
  boolean proves(BlockProof proof, BitSet omitted) {
    BigInteger epsilon = BigInteger.valueOf(4L * block.size).shiftLeft(places);
    BigInteger[][] factor = new BigInteger[block.size][];
    BigInteger[] work = new BigInteger[block.size];
    int[] cursor = new int[block.size];
    for (int j = 0; j < block.size; j++) {
      int[] rows = block.pattern.below[j];
      factor[j] = Integers.zeros(rows.length);
      BigInteger[] entries = block.scaledColumn(j, 2 * places);
      for (int a = 0; a < rows.length; a++) {
        work[rows[a]] = entries[a];
      }
      for (int k : block.pattern.left[j]) {
        subtract(work, block.pattern.below[k], factor[k], ++cursor[k]);
      }
      if (omitted.get(j)) {
        continue;
      }
      BigInteger pivot = work[j].subtract(epsilon);
      if (pivot.signum() <= 0) {
        return false;
      }
      factor[j][0] = pivot.sqrt();
      for (int a = 1; a < rows.length; a++) {
        factor[j][a] = omitted.get(rows[a]) ? BigInteger.ZERO : work[rows[a]].divide(factor[j][0]);
        if (factor[j][a].bitLength() > places + 1) {
          // Its square alone exceeds a later diagonal entry.
          return false;
        }
      }
    }
    return proof.byFactor(factor, places);
  }

  private void subtract(BigInteger[] work, int[] rows, BigInteger[] column, int from) {
    for (int a = from; a < rows.length && column[from].signum() != 0; a++) {
      work[rows[a]] = work[rows[a]].subtract(column[a].multiply(column[from]));
    }
    block.meter.spend((long) (rows.length - from) * places / 2);
  }
}
