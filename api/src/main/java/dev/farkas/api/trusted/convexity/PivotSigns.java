package dev.farkas.api.trusted.convexity;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;

/**
 * Decides every block as {@link ExactLdl} would, in words. The pivots are quotients of minors,
 * which are put together from eliminations modulo primes until Hadamard's bound leaves no doubt.
 *
 * <p>An integer Gram matrix of order 200 and rank 60 takes 0.1 s so, and 22 s in fractions.
 */
final class PivotSigns {
  private final HessianBlock block;

  /** By step, a bound on the bits of the length of its row of numerators. */
  private final long[] rowBits;

  private final long longestRow;

  /** By step with a pivot, the minor of those so far, times their denominators. */
  private final BigInteger[] minors;

  private byte[] kinds = new byte[0];
  private BigInteger modulus = BigInteger.ONE;

  /** The steps before this one are proven right, and the minor of their pivots has so many bits. */
  private int settled;

  private long settledBits;

  PivotSigns(HessianBlock block) {
    this.block = block;
    minors = new BigInteger[block.size];
    rowBits = new long[block.size];
    for (int j = 0; j < block.size; j++) {
      BigInteger squares = BigInteger.ZERO;
      for (BigInteger numerator : block.numerators[j]) {
        squares = squares.add(numerator.multiply(numerator));
        block.meter.spendOn(squares);
      }
      rowBits[j] = (squares.bitLength() + 1L) / 2;
    }
    longestRow = Arrays.stream(rowBits).max().orElse(0);
  }

  /**
   * Returns the first step that shows the block to be indefinite, if there is one.
   *
   * @param primes distinct ones that {@link ModularPivots} takes
   */
  OptionalInt firstWrong(PrimitiveIterator.OfInt primes) {
    while (settled < block.size) {
      ModularPivots residues = new ModularPivots(block, primes.nextInt());
      int luck = Arrays.compare(residues.kinds, kinds);
      if (luck > 0) {
        restart(residues.kinds);
      }
      if (luck >= 0) {
        combine(residues);
        if (!settle()) {
          return OptionalInt.of(settled);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Forgets the primes so far, which were unlucky. */
  private void restart(byte[] better) {
    kinds = better;
    modulus = BigInteger.ONE;
    settled = 0;
    settledBits = 0;
    Arrays.fill(minors, BigInteger.ZERO);
  }

  /** Adds a prime to the minors that are open, by the Chinese remainder theorem. */
  private void combine(ModularPivots residues) {
    long prime = residues.prime;
    long inverse = residues.inverse(residues.residue(modulus));
    long minor = 1;
    for (int j = 0; j < block.size; j++) {
      if (kinds[j] == ModularPivots.NONZERO) {
        minor =
            minor * residues.pivots[j] % prime * residues.residue(block.denominators[j]) % prime;
        if (j >= settled) {
          long digit = Math.floorMod((minor - residues.residue(minors[j])) * inverse, prime);
          minors[j] = minors[j].add(modulus.multiply(BigInteger.valueOf(digit)));
        }
      }
    }
    modulus = modulus.multiply(BigInteger.valueOf(prime));
  }

  /** Goes past the steps that the primes so far decide, and tells whether all of them are right. */
  private boolean settle() {
    while (settled < block.size && settledBits + longestRow + 2 <= modulus.bitLength()) {
      if (kinds[settled] == ModularPivots.NONZERO) {
        if (minors[settled].shiftLeft(1).compareTo(modulus) > 0) {
          return false;
        }
        settledBits += rowBits[settled];
      } else if (kinds[settled] == ModularPivots.ZERO_PIVOT) {
        return false;
      }
      settled++;
    }
    return true;
  }
}
