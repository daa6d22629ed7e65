package dev.farkas.api.trusted.convexity;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/** The elimination L·D·Lᵀ of a block modulo a prime, which passes over the rows that vanish. */
public final class ModularPivots {
  /**
   * The kinds of step. An unlucky prime can only make the first that it gets wrong a lesser one.
   */
  public static final byte ZERO_ROW = 0;

  /** The pivot is zero and its row is not, which ends the elimination. */
  public static final byte ZERO_PIVOT = 1;

  public static final byte NONZERO = 2;

  /** A long holds the sum of this many products of residues below 2^28. */
  private static final int PRODUCTS_PER_SUM = 120;

  private static final int GREATEST_CANDIDATE = (1 << 28) - 1;

  public final long prime;
  public final byte[] kinds;

  /** By step with a pivot, its column of L as the pattern lists it. */
  public final long[][] lower;

  final long[] pivots;
  private final HessianBlock block;
  private final FillPattern pattern;

  /** Takes a prime below 2^28 that divides no denominator. */
  public ModularPivots(HessianBlock block, long prime) {
    this.block = block;
    this.prime = prime;
    pattern = block.pattern;
    kinds = new byte[block.size];
    pivots = new long[block.size];
    lower = new long[block.size][];
    long[] work = new long[block.size];
    int[] cursor = new int[block.size];
    for (int j = 0; j < block.size && (j == 0 || kinds[j - 1] != ZERO_PIVOT); j++) {
      load(j, work);
      int terms = 0;
      for (int k : pattern.left[j]) {
        if (kinds[k] == NONZERO) {
          subtract(work, k, ++cursor[k]);
          if (++terms == PRODUCTS_PER_SUM) {
            reduce(j, work);
            terms = 0;
          }
        }
      }
      reduce(j, work);
      divide(j, work);
    }
  }

  /** Returns the primes that a block can be eliminated by, from the greatest down. */
  public static PrimitiveIterator.OfInt primesFor(HessianBlock block) {
    return IntStream.iterate(GREATEST_CANDIDATE, odd -> odd > 1, odd -> odd - 2)
        .filter(odd -> isUsable(odd, block))
        .iterator();
  }

  /** Tells whether an odd number above 1 is a prime that divides no denominator. */
  static boolean isUsable(int odd, HessianBlock block) {
    for (int divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    block.meter.spend(10_000);
    BigInteger prime = BigInteger.valueOf(odd);
    return Arrays.stream(block.denominators)
        .allMatch(denominator -> denominator.mod(prime).signum() != 0);
  }

  /** Returns a number modulo the prime, from 0 up. */
  long residue(BigInteger number) {
    block.meter.spendOn(number);
    return number.bitLength() < Long.SIZE
        ? Math.floorMod(number.longValue(), prime)
        : number.mod(BigInteger.valueOf(prime)).longValue();
  }

  long inverse(long residue) {
    long power = 1;
    long square = residue;
    for (long exponent = prime - 2; exponent != 0; exponent >>= 1) {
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
    block.meter.spend(rows.length);
  }

  private void reduce(int j, long[] work) {
    for (int row : pattern.below[j]) {
      work[row] = Math.floorMod(work[row], prime);
    }
  }

  private void divide(int j, long[] work) {
    int[] rows = pattern.below[j];
    pivots[j] = work[j];
    kinds[j] = pivots[j] == 0 ? ZERO_ROW : NONZERO;
    lower[j] = new long[pivots[j] == 0 ? 0 : rows.length];
    long inverse = inverse(pivots[j]);
    for (int a = 0; a < rows.length; a++) {
      if (pivots[j] != 0) {
        lower[j][a] = work[rows[a]] * inverse % prime;
      } else if (work[rows[a]] != 0) {
        kinds[j] = ZERO_PIVOT;
      }
      work[rows[a]] = 0;
    }
  }
}
