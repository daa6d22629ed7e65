package dev.farkas.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * Decides a block exactly: it is semidefinite if no pivot is negative and each zero pivot has a
 * zero row. The pivots are quotients of minors, which are put together from eliminations modulo
 * primes until Hadamard's bound leaves no doubt. One prime is enough if the kernel has short
 * fractions and a factor proves the rest definite.
 */
final class PivotSigns {
  private static final long FIRST_CANDIDATE = (1L << 28) - 1;

  private static final List<Integer> WIDE_PLACES = List.of(126, 510);

  private final HessianBlock block;
  private final RoundedCholesky rounded;
  private final WorkMeter meter;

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

  PivotSigns(HessianBlock block, RoundedCholesky rounded, WorkMeter meter) {
    this.block = block;
    this.rounded = rounded;
    this.meter = meter;
    minors = new BigInteger[block.size];
    rowBits = new long[block.size];
    for (int j = 0; j < block.size; j++) {
      BigInteger squares = BigInteger.ZERO;
      for (BigInteger numerator : block.numerators[j]) {
        squares = squares.add(numerator.multiply(numerator));
        meter.spendOn(squares);
      }
      rowBits[j] = (squares.bitLength() + 1L) / 2;
    }
    longestRow = Arrays.stream(rowBits).max().orElse(0);
  }

  /** Returns the first step that shows the block to be indefinite, if there is one. */
  OptionalInt firstWrong() {
    for (long prime = FIRST_CANDIDATE; settled < block.size; prime -= 2) {
      if (!isUsable(prime)) {
        continue;
      }
      ModularPivots residues = new ModularPivots(block, prime, meter);
      int luck = Arrays.compare(residues.kinds, kinds);
      if (luck > 0) {
        restart(residues.kinds);
        if (hasShortProof(residues, prime)) {
          break;
        }
      }
      if (luck >= 0) {
        combine(residues, prime);
        if (!settle()) {
          return OptionalInt.of(settled);
        }
      }
    }
    return OptionalInt.empty();
  }

  private boolean isUsable(long odd) {
    for (long divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    meter.spend(10_000);
    BigInteger prime = BigInteger.valueOf(odd);
    return Arrays.stream(block.denominators)
        .allMatch(denominator -> denominator.mod(prime).signum() != 0);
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
  private void combine(ModularPivots residues, long prime) {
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
      } else if (kinds[settled] == ModularPivots.HOLLOW) {
        return false;
      }
      settled++;
    }
    return true;
  }

  /** If each vanished row has a kernel vector of its own, only the other rows need be definite. */
  private boolean hasShortProof(ModularPivots residues, long prime) {
    BitSet vanished = new BitSet();
    for (int j = 0; j < block.size; j++) {
      if (kinds[j] == ModularPivots.HOLLOW) {
        return false;
      }
      vanished.set(j, kinds[j] == ModularPivots.VANISHED);
    }
    long[] kernel = new long[block.size];
    BigInteger[] exact = RationalVector.zeros(block.size).numerators();
    return vanished.stream()
            .allMatch(j -> isInKernel(residues.kernelVector(j, kernel), kernel, exact, prime))
        && ((!vanished.isEmpty() && rounded.provesSemidefinite(vanished))
            || WIDE_PLACES.stream()
                .anyMatch(
                    places -> new WideCholesky(block, places, meter).provesSemidefinite(vanished)));
  }

  /**
   * Reads residues as short fractions, and tells whether the block maps those to zero. If it does,
   * both vectors are zero again.
   */
  private boolean isInKernel(int[] support, long[] residues, BigInteger[] vector, long prime) {
    long bound = (long) Math.sqrt(prime / 2.0);
    long common = 1;
    for (int j : support) {
      common *= denominator(residues[j] * common % prime, prime, bound);
      if (common > bound) {
        return false;
      }
    }
    BitSet rows = new BitSet();
    for (int j : support) {
      long numerator = residues[j] * common % prime;
      vector[j] = BigInteger.valueOf(2 * numerator > prime ? numerator - prime : numerator);
      residues[j] = 0;
      Arrays.stream(block.steps[j]).forEach(rows::set);
    }
    boolean vanishes = rows.stream().allMatch(row -> block.product(row, vector).signum() == 0);
    Arrays.stream(support).forEach(j -> vector[j] = BigInteger.ZERO);
    return vanishes;
  }

  /** Returns the least multiplier that takes a residue within a bound, by Euclid's algorithm. */
  private static long denominator(long residue, long prime, long bound) {
    long[] remainders = {prime, residue};
    long[] cofactors = {0, 1};
    int last = 1;
    while (remainders[last] > bound) {
      cofactors[1 - last] += remainders[1 - last] / remainders[last] * cofactors[last];
      remainders[1 - last] %= remainders[last];
      last = 1 - last;
    }
    return cofactors[last];
  }
}
