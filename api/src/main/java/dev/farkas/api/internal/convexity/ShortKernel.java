package dev.farkas.api.internal.convexity;

import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.convexity.BlockProof;
import dev.farkas.api.trusted.convexity.FillPattern;
import dev.farkas.api.trusted.convexity.HessianBlock;
import dev.farkas.api.trusted.convexity.ModularPivots;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Reads the kernel of a singular block off one prime, in the hope that its fractions are short. A
 * covariance matrix of order 300 with one asset twice takes 0.1 s so, and 5 s by its minors.
 */
final class ShortKernel {
  private final HessianBlock block;
  private final ModularPivots residues;
  private final long prime;

  /** By step, and zero between two vectors. */
  private final long[] vector;

  private ShortKernel(HessianBlock block) {
    this.block = block;
    prime = ModularPivots.primesFor(block).nextInt();
    residues = new ModularPivots(block, prime);
    vector = new long[block.size];
  }

  /** Has the proof omit every step that vanishes. Returns those, or nothing if that fails. */
  static Optional<BitSet> omitFrom(BlockProof proof) {
    ShortKernel kernel = new ShortKernel(proof.block);
    BitSet vanished = new BitSet();
    for (int j = 0; j < proof.block.size; j++) {
      if (kernel.residues.kinds[j] == ModularPivots.ZERO_PIVOT) {
        return Optional.empty();
      }
      vanished.set(j, kernel.residues.kinds[j] == ModularPivots.ZERO_ROW);
    }
    return vanished.stream()
            .allMatch(j -> kernel.vectorOf(j).filter(found -> proof.omit(j, found)).isPresent())
        ? Optional.of(vanished)
        : Optional.empty();
  }

  /** Returns the vector that changes just this vanished step, if its fractions are short. */
  private Optional<SparseVector> vectorOf(int step) {
    int[] support = solve(step);
    long bound = (long) Math.sqrt(prime / 2.0);
    long common = 1;
    for (int j : support) {
      common *= denominator(vector[j] * common % prime, bound);
      if (common > bound) {
        return Optional.empty();
      }
    }
    SparseVector.Builder whole = SparseVector.builder();
    for (int j : support) {
      long numerator = vector[j] * common % prime;
      whole.add(
          j,
          BigInteger.valueOf(2 * numerator > prime ? numerator - prime : numerator),
          BigInteger.ONE);
      vector[j] = 0;
    }
    return Optional.of(whole.build());
  }

  /** Writes the residues of that vector, and returns the steps that it has changed. */
  private int[] solve(int step) {
    FillPattern pattern = block.pattern;
    BitSet reached = new BitSet();
    reached.set(step);
    vector[step] = 1;
    for (int j = step; j >= 0; j = reached.previousSetBit(j - 1)) {
      for (int a = 0; a < pattern.left[j].length && vector[j] != 0; a++) {
        int k = pattern.left[j][a];
        if (residues.kinds[k] == ModularPivots.NONZERO) {
          long entry = residues.lower[k][Arrays.binarySearch(pattern.below[k], j)];
          vector[k] = Math.floorMod(vector[k] - entry * vector[j], prime);
          reached.set(k);
        }
      }
      block.meter.spend(10L * (1 + pattern.left[j].length));
    }
    return reached.stream().toArray();
  }

  /** Returns the least multiplier that takes a residue within a bound, by Euclid's algorithm. */
  private long denominator(long residue, long bound) {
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
