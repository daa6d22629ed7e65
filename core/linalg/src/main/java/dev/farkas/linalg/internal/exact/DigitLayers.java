package dev.farkas.linalg.internal.exact;

import dev.farkas.linalg.internal.modular.Radix;
import dev.farkas.linalg.internal.modular.WordRows;
import java.math.BigInteger;

/**
 * A square matrix as layers of digits, A = Σ A(l)·p^l, with its inverse modulo p. An entry that a
 * word can sum stays whole in the lowest layer, and most matrices have no other.
 */
final class DigitLayers {
  /** A row's carry is at most the sum of its lowest layer, which must stay within so many bits. */
  private static final int CARRY_BITS = 61;

  final ModularLu.Inverse inverse;

  /** An entry of layer l stands l times the order to the left of its column. */
  final WordRows higher;

  private final IntegerRow[] matrix;
  private final long[][] lowest;
  private int depth;

  DigitLayers(IntegerRow[] matrix, ModularLu.Inverse inverse, Radix radix, Runnable checkpoint) {
    this.matrix = matrix;
    this.inverse = inverse;
    lowest = new long[matrix.length][];
    WordRows.Builder high = new WordRows.Builder(lowest.length);
    for (int i = 0; i < lowest.length; i++) {
      split(i, high, radix, checkpoint);
      high.endRow();
    }
    higher = high.build();
  }

  private void split(int i, WordRows.Builder high, Radix radix, Runnable checkpoint) {
    BigInteger[] values = matrix[i].values();
    int wholeBits = CARRY_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(values.length));
    lowest[i] = new long[values.length];
    int[][] digits = new int[values.length][];
    int layers = 0;
    for (int k = 0; k < values.length; k++) {
      if (values[k].bitLength() <= wholeBits) {
        lowest[i][k] = values[k].longValue();
      } else {
        digits[k] = radix.digits(values[k]);
        lowest[i][k] = digits[k][0];
        layers = Math.max(layers, digits[k].length);
        if (digits[k].length > Long.SIZE) {
          checkpoint.run();
        }
      }
    }
    for (int layer = 1; layer < layers; layer++) {
      for (int k = 0; k < values.length; k++) {
        if (digits[k] != null && layer < digits[k].length && digits[k][layer] != 0) {
          high.add(
              matrix[i].indices()[k] - Math.multiplyExact(layer, lowest.length), digits[k][layer]);
          depth = Math.max(depth, layer);
        }
      }
    }
  }

  /** Returns the number of higher layers. */
  int depth() {
    return depth;
  }

  /** Returns, modulo 2^64, a row of the lowest layer times a vector. */
  long lowestTimes(int row, int[] x) {
    int[] indices = matrix[row].indices();
    long[] values = lowest[row];
    long sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += values[k] * x[indices[k]];
    }
    return sum;
  }
}
