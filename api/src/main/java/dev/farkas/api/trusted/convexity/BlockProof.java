package dev.farkas.api.trusted.convexity;

import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Integers;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/** The rules by which a block is semidefinite. A search may try any of them, in any order. */
public final class BlockProof {
  public final HessianBlock block;
  private final BitSet omitted = new BitSet();
  private boolean proven;

  BlockProof(HessianBlock block) {
    this.block = block;
  }

  /**
   * Omits a step from later factors, if a vector of the kernel changes it and no step omitted
   * before. A multiple of that vector then takes any direction to one that curves as much and
   * leaves all those steps alone.
   *
   * @param vector by step
   * @return whether the vector is such
   */
  public boolean omit(int step, SparseVector vector) {
    boolean changesStep = false;
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < vector.nonzeros(); k++) {
      if (omitted.get(vector.index(k))) {
        return false;
      }
      changesStep |= vector.index(k) == step;
      common = Integers.lcm(common, block.denominators[vector.index(k)]);
    }
    Map<Integer, BigInteger> product = new HashMap<>();
    for (int k = 0; k < vector.nonzeros(); k++) {
      int j = vector.index(k);
      BigInteger weight = vector.numerator(k).multiply(common.divide(block.denominators[j]));
      for (int e = 0; e < block.steps[j].length; e++) {
        BigInteger term = weight.multiply(block.numerators[j][e]);
        block.meter.spendOn(product.merge(block.steps[j][e], term, BigInteger::add));
      }
    }
    if (!changesStep || product.values().stream().anyMatch(entry -> entry.signum() != 0)) {
      return false;
    }
    omitted.set(step);
    return true;
  }

  /**
   * Tries a factor L of the scaled block, in so many binary places. Its columns have the entries
   * that the block's pattern lists.
   */
  public boolean byFactor(BigInteger[][] factor, int places) {
    return byFactor(new BigGram(block, factor, places));
  }

  /** The same for a factor in words, with a short cut to its products. */
  public boolean byFactor(long[][] factor, int places) {
    return byFactor(new WordGram(block, factor, places));
  }

  /** The block is L·Lᵀ plus a rest, so it is semidefinite if the rest is diagonally dominant. */
  private boolean byFactor(Gram gram) {
    BigInteger[] offDiagonal = Integers.zeros(block.size);
    for (int j = 0; j < block.size; j++) {
      BigInteger[] product = gram.nextColumn(j);
      if (!omitted.get(j)) {
        int[] rows = block.pattern.below[j];
        BigInteger[] entries = block.scaledColumn(j, gram.places());
        BigInteger errorBound = BigInteger.valueOf(gram.errorBound(j) + 1L);
        for (int a = 1; a < rows.length; a++) {
          if (!omitted.get(rows[a])) {
            BigInteger size = entries[a].subtract(product[a]).abs().add(errorBound);
            offDiagonal[j] = offDiagonal[j].add(size);
            offDiagonal[rows[a]] = offDiagonal[rows[a]].add(size);
          }
        }
        if (entries[0].subtract(product[0]).subtract(errorBound).compareTo(offDiagonal[j]) < 0) {
          return false;
        }
      }
    }
    proven = true;
    return true;
  }

  /**
   * Tries an {@link ExactLdl} in fractions. Returns the first wrong step, or the block's size if
   * there is none, or nothing if it gave up.
   *
   * @param goesOn is asked after each pivot, with it and the number of products so far
   */
  public OptionalInt byElimination(BiPredicate<Quotient, Long> goesOn) {
    OptionalInt wrong = ExactLdl.firstWrong(block, goesOn);
    proven |= wrong.equals(OptionalInt.of(block.size));
    return wrong;
  }

  /**
   * Returns nothing if the block is proven, and else a wrong step. Where the search has found
   * neither, the {@link PivotSigns} decide.
   */
  OptionalInt finish(OptionalInt suspect) {
    if (proven) {
      return OptionalInt.empty();
    }
    return suspect.isPresent()
        ? suspect
        : new PivotSigns(block).firstWrong(ModularPivots.primesFor(block));
  }
}
