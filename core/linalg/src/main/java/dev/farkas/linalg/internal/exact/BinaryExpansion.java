package dev.farkas.linalg.internal.exact;

import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The leading binary digits of the solution of Ax = b, some more with each solve in doubles. The
 * digits so far, as a vector X, always satisfy A·X = ⌊2^bits·b⌋ − r exactly, for a residual r of
 * longs. Doubles only choose the digits, so a poor solve costs progress and nothing else.
 */
final class BinaryExpansion {
  /** A step that gains fewer bits is no match for modular lifting. */
  private static final int LEAST_GAIN = 12;

  private static final int MOST_GAIN = 60;

  /**
   * A residual's estimate below this, and its error below half of it, prove that it fits a long.
   */
  private static final double FITS = 0x1p62;

  private final NumericLifting.Matrix matrix;
  private final Consumer<double[]> inverse;
  private final BigInteger[] rhs;

  /** A long right side enters from the top: the bits after the point start this far below 0. */
  private final int heldBack;

  private final long[] residual;
  private final double[] estimate;
  private final List<long[]> digits = new ArrayList<>();

  /** For each step, the bits after the binary point once it is taken. */
  private int[] bits = new int[16];

  BinaryExpansion(
      NumericLifting.Matrix matrix, Consumer<double[]> inverse, BigInteger[] rhs, int rhsBits) {
    this.matrix = matrix;
    this.inverse = inverse;
    this.rhs = rhs;
    heldBack = rhsBits <= MOST_GAIN - LEAST_GAIN ? 0 : rhsBits - LEAST_GAIN;
    residual = new long[rhs.length];
    Arrays.setAll(residual, i -> rhs[i].shiftRight(heldBack).longValue());
    estimate = new double[rhs.length];
  }

  int steps() {
    return digits.size();
  }

  /** Returns the bits after the binary point that so many steps give. */
  int bits(int steps) {
    return steps == 0 ? -heldBack : bits[steps - 1];
  }

  long[] latest() {
    return digits.get(steps() - 1);
  }

  /** Finds the next digits, and tells whether doubles were good enough. If not, this is spent. */
  boolean step() {
    double largest = solveResidual();
    int gain = Math.min(MOST_GAIN, matrix.digitBits - Math.getExponent(largest) - 1);
    if (gain < (steps() == 0 ? 0 : LEAST_GAIN)) {
      return false;
    }
    long[] next = round(gain);
    for (int i = 0; i < residual.length; i++) {
      if (!reduce(i, gain, next)) {
        return false;
      }
    }
    bits = steps() < bits.length ? bits : Arrays.copyOf(bits, 2 * bits.length);
    bits[steps()] = bits(steps()) + gain;
    digits.add(next);
    return true;
  }

  /** Returns the greatest size in the solution, which is NaN if any entry is. */
  private double solveResidual() {
    for (int i = 0; i < residual.length; i++) {
      estimate[i] =
          (double) residual[i] + (double) nextBits(i, MOST_GAIN) / (double) (1L << MOST_GAIN);
    }
    inverse.accept(estimate);
    double largest = 0;
    for (double value : estimate) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Returns so many of the bits of a right side that have not entered yet. */
  private long nextBits(int row, int count) {
    int left = -bits(steps());
    return left <= 0 ? 0 : rhs[row].shiftRight(left - count).longValue() & ((1L << count) - 1);
  }

  private long[] round(int gain) {
    long[] next = new long[estimate.length];
    double scale = (double) (1L << gain);
    for (int j = 0; j < next.length; j++) {
      next[j] = Doubles.nearestLong(estimate[j] * scale);
      estimate[j] = (double) next[j];
    }
    return next;
  }

  /**
   * Sums in longs, which may overflow on the way, and in doubles, which tell if the result does.
   */
  private boolean reduce(int row, int gain, long[] next) {
    long entering = nextBits(row, gain);
    long exact = (residual[row] << gain) + entering;
    double rough = (double) residual[row] * (double) (1L << gain) + (double) entering;
    for (int e = matrix.starts[row], end = matrix.starts[row + 1]; e < end; e++) {
      exact -= matrix.values[e] * next[matrix.columns[e]];
      rough -= matrix.rounded[e] * estimate[matrix.columns[e]];
    }
    residual[row] = exact;
    return Math.abs(rough) < FITS;
  }

  /** Returns an unknown's digits of so many steps as one integer. */
  BigInteger number(int unknown, int steps) {
    long[] lanes = new long[(bits(steps) - bits[0]) / Integer.SIZE + 4];
    long any = 0;
    for (int step = 0; step < steps; step++) {
      long digit = digits.get(step)[unknown];
      int place = bits(steps) - bits[step];
      long low = (digit & 0xffffffffL) << (place % Integer.SIZE);
      lanes[place / Integer.SIZE] += low & 0xffffffffL;
      lanes[place / Integer.SIZE + 1] +=
          (low >>> Integer.SIZE) + ((digit >> Integer.SIZE) << (place % Integer.SIZE));
      any |= digit;
    }
    if (any == 0) {
      return BigInteger.ZERO;
    }
    int[] words = new int[lanes.length];
    long carry = 0;
    for (int k = 0; k < words.length; k++) {
      carry += lanes[k];
      words[k] = (int) carry;
      carry >>= Integer.SIZE;
    }
    return Words.signed(words, words.length);
  }
}
