package dev.farkas.api.internal.convexity;

import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Integers;
import dev.farkas.api.trusted.convexity.BlockProof;
import dev.farkas.api.trusted.convexity.ConvexityCheck;
import dev.farkas.api.trusted.convexity.FillPattern;
import dev.farkas.api.trusted.convexity.HessianBlock;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Lets doubles suggest a proof about a block Q. If Q − εI has a Cholesky factor L, then Q − L·Lᵀ is
 * about εI, and so diagonally dominant. Where pivots fail instead, they suggest a few directions,
 * on whose span Q is decided exactly.
 *
 * <p>A dense covariance matrix of order 500 takes 0.1 s so, and 2.3 s by {@link WideCholesky}.
 *
 * @see "Peyrl and Parrilo, Theoretical Computer Science 409(2), 2008"
 */
final class RoundedCholesky {
  /** The binary places of Q and of L. The high word of a product of L's then has those of Q. */
  private static final int PLACES = 60;

  private static final int FACTOR_PLACES = (PLACES + Long.SIZE) / 2;
  private static final int MOST_DIRECTIONS = 8;

  private final HessianBlock block;
  private final FillPattern pattern;

  /** By step, its column of L, which is empty where the step is left out. */
  private final double[][] factor;

  /** By step, the square of L's diagonal entry; not positive where the step is left out. */
  private final double[] pivot;

  /** A step with an entry that outweighs both its diagonal entries, or -1. */
  private int outweighed = -1;

  RoundedCholesky(HessianBlock block) {
    this.block = block;
    pattern = block.pattern;
    factor = new double[block.size][];
    pivot = new double[block.size];
  }

  /** Tries to prove the block without the steps that the proof has omitted. */
  boolean proves(BlockProof proof, BitSet omitted) {
    if (!factor(omitted)) {
      return false;
    }
    long[][] rounded = new long[block.size][];
    for (int j = 0; j < block.size; j++) {
      rounded[j] = new long[pattern.below[j].length];
      for (int a = 0; a < factor[j].length; a++) {
        boolean isOmitted = omitted.get(pattern.below[j][a]);
        rounded[j][a] = isOmitted ? 0 : (long) Math.scalb(factor[j][a], FACTOR_PLACES);
      }
    }
    return proof.byFactor(rounded, FACTOR_PLACES);
  }

  private boolean factor(BitSet omitted) {
    double[] work = new double[block.size];
    int[] cursor = new int[block.size];
    boolean complete = true;
    for (int j = 0; j < block.size; j++) {
      int[] rows = pattern.below[j];
      BigInteger[] entries = block.scaledColumn(j, PLACES);
      for (int a = 0; a < rows.length; a++) {
        if (entries[a].bitLength() > PLACES) {
          outweighed = j;
          return false;
        }
        work[rows[a]] = Math.scalb((double) entries[a].longValue(), -PLACES);
      }
      for (int k : pattern.left[j]) {
        subtract(work, pattern.below[k], factor[k], ++cursor[k]);
      }
      pivot[j] = omitted.get(j) ? 0 : work[j] - margin(j);
      complete &= pivot[j] > 0 || omitted.get(j);
      factor[j] = new double[pivot[j] > 0 ? rows.length : 0];
      double root = Math.sqrt(pivot[j]);
      for (int a = 0; a < factor[j].length; a++) {
        factor[j][a] = a == 0 ? root : work[rows[a]] / root;
      }
    }
    return complete;
  }

  /**
   * Returns a row's ε. Each entry of the rest has some rounding errors, and its {@link
   * #errorBound}.
   */
  private double margin(int j) {
    double errors = (double) pattern.below[j].length * errorBound(j);
    for (int k : pattern.left[j]) {
      errors += errorBound(k);
    }
    return (pattern.left[j].length + pattern.below[j].length + 3) * 0x1p-52
        + Math.scalb(2 * errors, -PLACES);
  }

  /** Returns how many last places the check counts against each entry of a column of the rest. */
  private long errorBound(int column) {
    return pattern.left[column].length + 2L;
  }

  private void subtract(double[] work, int[] rows, double[] column, int from) {
    for (int a = from; a < column.length; a++) {
      work[rows[a]] -= column[a] * column[from];
    }
    block.meter.spend(1 + Math.max(0, column.length - from));
  }

  /**
   * After a failed proof, returns a step that a direction of negative curvature changes. A rounded
   * covariance matrix of order 500 and rank 250 is refused in 0.1 s so, and in 18 s by its minors.
   */
  OptionalInt negativeDirection() {
    if (outweighed >= 0) {
      return OptionalInt.of(outweighed);
    }
    int[] failed =
        IntStream.range(0, block.size)
            .filter(j -> !(pivot[j] > 0))
            .boxed()
            .sorted(Comparator.comparingDouble(j -> pivot[j]))
            .limit(MOST_DIRECTIONS)
            .mapToInt(Integer::intValue)
            .toArray();
    // Rounding often leaves each of these directions curved upward, but some mixture of them
    // downward.
    List<BigInteger[]> directions = Arrays.stream(failed).mapToObj(this::direction).toList();
    OptionalInt culprit =
        failed.length == block.size
            ? OptionalInt.empty()
            : ConvexityCheck.culprit(
                directions.stream().map(each -> curvatures(each, directions)).toList(),
                Sense.MINIMIZE,
                new ProofSearch(block.meter),
                block.meter);
    return culprit.isPresent() ? OptionalInt.of(failed[culprit.getAsInt()]) : culprit;
  }

  /** Returns the direction that changes one step, and the earlier ones so that it curves least. */
  private BigInteger[] direction(int step) {
    double[] scaled = new double[block.size];
    scaled[step] = 1;
    double largest = 1;
    for (int j = step - 1; j >= 0; j--) {
      double sum = 0;
      for (int a = 1; a < factor[j].length; a++) {
        sum += factor[j][a] * scaled[pattern.below[j][a]];
      }
      scaled[j] = sum == 0 ? 0 : -sum / factor[j][0];
      largest = Math.max(largest, Math.abs(scaled[j]));
    }
    int top = Arrays.stream(block.exponent).max().orElse(0);
    BigInteger[] direction = new BigInteger[block.size];
    for (int j = 0; j < block.size; j++) {
      long entry = (long) Math.scalb(scaled[j], PLACES - Math.getExponent(largest));
      direction[j] = BigInteger.valueOf(entry).shiftLeft(top - block.exponent[j]);
    }
    return direction[step].signum() == 0 ? Integers.zeros(block.size) : direction;
  }

  /** Returns a row of the block as it is on the span of some directions. */
  private SparseVector curvatures(BigInteger[] direction, List<BigInteger[]> all) {
    SparseVector.Builder row = SparseVector.builder();
    for (int j = 0; j < block.size; j++) {
      int step = j;
      if (all.stream().anyMatch(other -> other[step].signum() != 0)) {
        BigInteger product = product(j, direction);
        for (int k = 0; k < all.size(); k++) {
          row.add(k, product.multiply(all.get(k)[j]), block.denominators[j]);
        }
      }
    }
    return row.build();
  }

  /** Returns a row times a vector, and times the row's denominator. */
  private BigInteger product(int row, BigInteger[] vector) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < block.steps[row].length; k++) {
      sum = sum.add(block.numerators[row][k].multiply(vector[block.steps[row][k]]));
      block.meter.spendOn(sum);
    }
    return sum;
  }
}
