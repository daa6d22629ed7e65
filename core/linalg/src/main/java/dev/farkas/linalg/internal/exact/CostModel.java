package dev.farkas.linalg.internal.exact;

import dev.farkas.linalg.internal.modular.Prime;
import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;

/**
 * Rough nanoseconds for the two ways to solve a system. They depend on its shape and lengths alone,
 * so the same system is always solved the same way.
 */
final class CostModel {
  static final double WORD_PRODUCT = 0.5;
  private static final double ROW_OVERHEAD = 20;

  /** The share of elimination's cost that lifting may spend in the hope of a short solution. */
  private static final double SPECULATIVE_SHARE = 0.25;

  private final double step;
  private final double conversion;
  private final double elimination;
  private final double determinantBits;
  private final int entryBits;

  CostModel(IntegerRow[] matrix, int factorNonzeros) {
    int order = matrix.length;
    double digits = 0;
    double converting = 0;
    double eliminating = 0;
    double minorBits = 0;
    int longest = 0;
    for (int k = 0; k < order; k++) {
      int bits = 0;
      for (BigInteger value : matrix[k].values()) {
        int length = value.bitLength();
        bits = Math.max(bits, length);
        digits += length < Long.SIZE ? 1 : 1 + (double) length / Prime.BITS;
        converting += length < Long.SIZE ? 20 : 3.0 * length + 3 * BigMath.productCost(length);
      }
      longest = Math.max(longest, bits);
      minorBits += bits + 1;
      double left = order - k;
      eliminating += 3 * left * left * BigMath.productCost(minorBits);
    }
    step = WORD_PRODUCT * (digits + factorNonzeros) + ROW_OVERHEAD * order;
    conversion = converting;
    elimination = eliminating + 10 * BigMath.productCost(minorBits);
    determinantBits = minorBits;
    entryBits = longest;
  }

  /** Returns the cost of one step of lifting. */
  double step() {
    return step;
  }

  /** Returns the cost of the cheaper method if the solution is as long as it can be. */
  double worstCase() {
    return Math.min(elimination, lifting(0));
  }

  /** Returns how many steps of lifting to try before elimination; possibly none, or any number. */
  int liftingSteps(BigInteger[] rhs) {
    double excess = Math.max(0, IntegerRows.longest(rhs) - entryBits);
    double order = rhs.length;
    double byElimination = elimination + order * order * excess * (1 + determinantBits / 64) / 64;
    if (lifting(excess) < byElimination) {
      return Integer.MAX_VALUE;
    }
    double steps = (SPECULATIVE_SHARE * byElimination - conversion) / (step + 1_000);
    return steps < excess / Prime.BITS + 3 ? 0 : (int) steps;
  }

  private double lifting(double excessBits) {
    double bits = 2 * (determinantBits + excessBits);
    return conversion
        + step * bits / Prime.BITS
        + 10_000
        + 20 * bits
        + 20 * BigMath.productCost(bits);
  }
}
