package dev.farkas.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Lets doubles suggest a proof about a block Q. If Q − εI has a Cholesky factor L, then Q − L·Lᵀ is
 * about εI, and if integers show it to be diagonally dominant, Q is semidefinite. Where pivots fail
 * instead, they suggest a few directions, on whose span Q is decided exactly.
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
  private final WorkMeter meter;

  /** By step, the scaled entries from its diagonal on, each less than one last place off. */
  private final long[][] entries;

  private final double[][] factor;

  /** By step, the square of L's diagonal entry; not positive where the step is left out. */
  private final double[] pivot;

  /** A step with an entry that outweighs both its diagonal entries, or -1. */
  private int outweighed = -1;

  RoundedCholesky(HessianBlock block, WorkMeter meter) {
    this.block = block;
    this.meter = meter;
    pattern = block.pattern;

    entries = new long[block.size][];
    factor = new double[block.size][];
    pivot = new double[block.size];

    Arrays.setAll(entries, this::scaledRow);
  }

  private long[] scaledRow(int j) {
    long[] row = new long[block.steps[j].length];
    for (int k = 0; k < row.length; k++) {
      if (block.steps[j][k] >= j) {
        BigInteger scaled = block.scaledEntry(j, k, PLACES);
        outweighed = scaled.bitLength() > PLACES ? j : outweighed;
        row[k] = scaled.longValue();
      }
    }
    return row;
  }

  /** Tells whether it can prove the block semidefinite without some of its rows and columns. */
  boolean provesSemidefinite(BitSet omitted) {
    return outweighed < 0 && factor(omitted) && leavesDominantRest(omitted);
  }

  private boolean factor(BitSet omitted) {
    double[] work = new double[block.size];
    int[] cursor = new int[block.size];
    boolean complete = true;
    for (int j = 0; j < block.size; j++) {
      for (int k = 0; k < entries[j].length; k++) {
        work[block.steps[j][k]] = Math.scalb((double) entries[j][k], -PLACES);
      }
      for (int k : pattern.left[j]) {
        subtract(work, pattern.below[k], factor[k], cursor[k]++);
      }
      pivot[j] = omitted.get(j) ? 0 : work[j] - margin(j);
      complete &= pivot[j] > 0 || omitted.get(j);
      factor[j] = new double[pivot[j] > 0 ? pattern.below[j].length : 0];
      for (int a = 0; a < pattern.below[j].length; a++) {
        if (pivot[j] > 0) {
          factor[j][a] = work[pattern.below[j][a]] / Math.sqrt(pivot[j]);
        }
        work[pattern.below[j][a]] = 0;
      }
    }
    return complete;
  }

  /** Returns a row's ε. Each entry of the rest has some rounding errors, and its {@link #doubt}. */
  private double margin(int j) {
    double doubts = (pattern.below[j].length + 1.0) * doubt(j);
    for (int k : pattern.left[j]) {
      doubts += doubt(k);
    }
    return (pattern.left[j].length + pattern.below[j].length + 4) * 0x1p-52
        + Math.scalb(2 * doubts, -PLACES);
  }

  /**
   * Returns by how many last places an entry of a column of the rest may be off: one for each term.
   */
  private long doubt(int column) {
    return pattern.left[column].length + 2L;
  }

  private void subtract(double[] work, int[] rows, double[] column, int from) {
    for (int a = from; a < column.length; a++) {
      work[rows[a]] -= column[a] * column[from];
    }
    meter.spend(1 + Math.max(0, column.length - from));
  }

  /** Checks Q − L·Lᵀ in integers, and counts every place that was cut off against it. */
  private boolean leavesDominantRest(BitSet omitted) {
    long[][] rounded = new long[block.size][];
    long[] work = new long[block.size];
    long[] offDiagonal = new long[block.size];
    int[] cursor = new int[block.size];
    for (int j = 0; j < block.size; j++) {
      int[] rows = pattern.below[j];
      rounded[j] = new long[factor[j].length];
      for (int a = 0; a < rounded[j].length; a++) {
        rounded[j][a] = omitted.get(rows[a]) ? 0 : fixed(factor[j][a]);
      }
      for (int k = 0; k < entries[j].length; k++) {
        work[block.steps[j][k]] = entries[j][k];
      }
      for (int k : pattern.left[j]) {
        subtract(work, pattern.below[k], rounded[k], cursor[k]++);
      }
      long doubt = doubt(j);
      long diagonal = fixed(Math.sqrt(pivot[j]));
      for (int a = 0; a < rows.length; a++) {
        if (!omitted.get(j) && !omitted.get(rows[a])) {
          long rest = Math.subtractExact(work[rows[a]], Math.multiplyHigh(rounded[j][a], diagonal));
          long size = Math.addExact(Math.absExact(rest), doubt);
          offDiagonal[j] = Math.addExact(offDiagonal[j], size);
          offDiagonal[rows[a]] = Math.addExact(offDiagonal[rows[a]], size);
        }
        work[rows[a]] = 0;
      }
      long rest = Math.subtractExact(work[j], Math.multiplyHigh(diagonal, diagonal) + doubt);
      if (!omitted.get(j) && rest < offDiagonal[j]) {
        return false;
      }
    }
    return true;
  }

  private static long fixed(double entry) {
    return (long) Math.scalb(entry, FACTOR_PLACES);
  }

  private void subtract(long[] work, int[] rows, long[] column, int from) {
    for (int a = from; a < column.length; a++) {
      work[rows[a]] = Math.subtractExact(work[rows[a]], Math.multiplyHigh(column[a], column[from]));
    }
    meter.spend(1 + Math.max(0, column.length - from));
  }

  /** After a failed proof, returns a step that a direction of negative curvature changes. */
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
            : new Convexity(
                    directions.stream().map(each -> curvatures(each, directions)).toList(),
                    Sense.MINIMIZE,
                    meter)
                .culprit();
    return culprit.isPresent() ? OptionalInt.of(failed[culprit.getAsInt()]) : culprit;
  }

  /** Returns the direction that changes one step, and the earlier ones so that it curves least. */
  private BigInteger[] direction(int step) {
    double[] scaled = new double[block.size];
    scaled[step] = 1;
    double largest = 1;
    for (int j = step - 1; j >= 0; j--) {
      double sum = 0;
      for (int a = 0; a < factor[j].length; a++) {
        sum += factor[j][a] * scaled[pattern.below[j][a]];
      }
      scaled[j] = sum == 0 ? 0 : -sum / Math.sqrt(pivot[j]);
      largest = Math.max(largest, Math.abs(scaled[j]));
    }
    int top = Arrays.stream(block.exponent).max().orElse(0);
    BigInteger[] direction = new BigInteger[block.size];
    for (int j = 0; j < block.size; j++) {
      long entry = (long) Math.scalb(scaled[j], PLACES - Math.getExponent(largest));
      direction[j] = BigInteger.valueOf(entry).shiftLeft(top - block.exponent[j]);
    }
    return direction[step].signum() == 0
        ? RationalVector.zeros(block.size).numerators()
        : direction;
  }

  /** Returns a row of the block as it is on the span of some directions. */
  private SparseVector curvatures(BigInteger[] direction, List<BigInteger[]> all) {
    SparseVector.Builder row = SparseVector.builder();
    for (int j = 0; j < block.size; j++) {
      int step = j;
      if (all.stream().anyMatch(other -> other[step].signum() != 0)) {
        BigInteger product = block.product(j, direction);
        for (int k = 0; k < all.size(); k++) {
          row.add(k, product.multiply(all.get(k)[j]), block.denominators[j]);
        }
      }
    }
    return row.build();
  }
}
