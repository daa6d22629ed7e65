package dev.farkas.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/** The elimination L·D·Lᵀ of a block modulo a prime, which passes over the rows that vanish. */
final class ModularPivots {
  /**
   * The kinds of step. An unlucky prime can only make the first that it gets wrong a lesser one.
   */
  static final byte VANISHED = 0;

  /** The pivot is zero and its row is not, which ends the elimination. */
  static final byte HOLLOW = 1;

  static final byte NONZERO = 2;

  /** A long holds the sum of this many products of residues below 2^28. */
  private static final int PRODUCTS_PER_SUM = 120;

  final byte[] kinds;
  final long[] pivots;

  private final HessianBlock block;
  private final FillPattern pattern;
  private final long prime;
  private final WorkMeter meter;
  private final long[][] lower;

  /** Takes a prime below 2^28 that divides no denominator. */
  ModularPivots(HessianBlock block, long prime, WorkMeter meter) {
    this.block = block;
    this.prime = prime;
    this.meter = meter;
    pattern = block.pattern;
    kinds = new byte[block.size];
    pivots = new long[block.size];
    lower = new long[block.size][];
    long[] work = new long[block.size];
    int[] cursor = new int[block.size];
    for (int j = 0; j < block.size && (j == 0 || kinds[j - 1] != HOLLOW); j++) {
      load(j, work);
      int terms = 0;
      for (int k : pattern.left[j]) {
        if (kinds[k] == NONZERO) {
          subtract(work, k, cursor[k]++);
          if (++terms % PRODUCTS_PER_SUM == 0) {
            reduce(j, work);
          }
        }
      }
      reduce(j, work);
      divide(j, work);
    }
  }

  /** Returns a number modulo the prime, from 0 up. */
  long residue(BigInteger number) {
    meter.spendOn(number);
    return number.bitLength() < Long.SIZE
        ? Math.floorMod(number.longValue(), prime)
        : number.mod(BigInteger.valueOf(prime)).longValue();
  }

  long inverse(long residue) {
    long power = 1;
    long square = residue;
    for (long exponent = prime - 2; exponent > 0; exponent >>= 1) {
      power = (exponent & 1) == 0 ? power : power * square % prime;
      square = square * square % prime;
    }
    return power;
  }

  private void load(int j, long[] work) {
    long scale = inverse(residue(block.denominators[j]));
    for (int k = 0; k < block.steps[j].length; k++) {
      if (block.steps[j][k] >= j) {
        work[block.steps[j][k]] = residue(block.numerators[j][k]) * scale;
      }
    }
  }

  private void subtract(long[] work, int k, int from) {
    int[] rows = pattern.below[k];
    long[] column = lower[k];
    long multiple = column[from] * pivots[k] % prime;
    for (int a = from; a < rows.length; a++) {
      work[rows[a]] -= multiple * column[a];
    }
    meter.spend(rows.length - from);
  }

  private void reduce(int j, long[] work) {
    work[j] = Math.floorMod(work[j], prime);
    for (int row : pattern.below[j]) {
      work[row] = Math.floorMod(work[row], prime);
    }
  }

  private void divide(int j, long[] work) {
    int[] rows = pattern.below[j];
    pivots[j] = work[j];
    kinds[j] = work[j] == 0 ? VANISHED : NONZERO;
    lower[j] = new long[work[j] == 0 ? 0 : rows.length];
    long inverse = inverse(work[j]);
    for (int a = 0; a < rows.length; a++) {
      if (work[j] != 0) {
        lower[j][a] = work[rows[a]] * inverse % prime;
      } else if (work[rows[a]] != 0) {
        kinds[j] = HOLLOW;
      }
      work[rows[a]] = 0;
    }
  }

  /**
   * Writes, over zeros, the vector of the kernel that is 1 at a vanished step and 0 at the others.
   * Returns the steps that it has changed.
   */
  int[] kernelVector(int step, long[] vector) {
    BitSet reached = new BitSet();
    reached.set(step);
    vector[step] = 1;
    for (int j = step; j >= 0; j = reached.previousSetBit(j - 1)) {
      for (int a = 0; a < pattern.left[j].length && vector[j] != 0; a++) {
        int k = pattern.left[j][a];
        if (kinds[k] == NONZERO) {
          long entry = lower[k][Arrays.binarySearch(pattern.below[k], j)];
          vector[k] = Math.floorMod(vector[k] - entry * vector[j], prime);
          reached.set(k);
        }
      }
      meter.spend(10L * (1 + pattern.left[j].length));
    }
    return reached.stream().toArray();
  }
}
