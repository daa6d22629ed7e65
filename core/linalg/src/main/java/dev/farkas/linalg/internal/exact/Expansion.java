package dev.farkas.linalg.internal.exact;

import dev.farkas.linalg.internal.number.ExactDivisor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The p-adic digits of the solution of Ax = b, one more with each step, in word arithmetic alone.
 *
 * <p>A is split into layers of digits, A = Σ A(l)·p^l. Digit k of the product Ax is then Σ A(l)·x(k
 * - l) plus a carry, and only A(0) meets the unknown x(k). The latest digits of x lie in one array,
 * step after step, so an entry of layer l is just a sparse entry l steps back.
 *
 * @see "Dixon, Numerische Mathematik 40, 1982"
 */
final class Expansion {
  final Prime prime;
  final int[][] rhs;

  private final Layers layers;
  private final long wordInverse;
  private final int order;

  private final long[] carries;

  /** By row, the end of the higher layers' entries that reach back no further than step 0. */
  private final int[] reach;

  private final List<int[]> digits = new ArrayList<>();

  /** Holds at least as many of the last steps as A has higher layers, up to its end. */
  private int[] window;

  private int windowEnd;

  /** What all right-hand sides share: the layers of A, and its inverse modulo p. */
  static final class Layers {
    private final ModularLu.Inverse inverse;
    private final WordRows lowest;
    private final WordRows higher;

    /** The number of higher layers. */
    private final int lag;

    Layers(SquareMatrix matrix, ModularLu.Inverse inverse, Radix radix, Runnable checkpoint) {
      this.inverse = inverse;
      int order = matrix.rows.length;
      WordRows.Builder low = new WordRows.Builder(order);
      WordRows.Builder high = new WordRows.Builder(order);
      int deepest = 0;
      for (int i = 0; i < order; i++) {
        IntegerRow row = matrix.rows[i];
        int[][] digits = new int[row.indices().length][];
        int depth = 0;
        for (int k = 0; k < digits.length; k++) {
          digits[k] = radix.digits(row.values()[k]);
          depth = Math.max(depth, digits[k].length);
          if (digits[k].length > Long.SIZE) {
            checkpoint.run();
          }
        }
        for (int layer = 0; layer < depth; layer++) {
          for (int k = 0; k < digits.length; k++) {
            if (layer < digits[k].length && digits[k][layer] != 0) {
              int index = row.indices()[k] - Math.multiplyExact(layer, order);
              (layer == 0 ? low : high).add(index, digits[k][layer]);
              deepest = Math.max(deepest, layer);
            }
          }
        }
        low.endRow();
        high.endRow();
      }
      lowest = low.build();
      higher = high.build();
      lag = deepest;
    }
  }

  /** Takes the digits of each entry of b. */
  Expansion(Layers layers, int[][] rhs, Prime prime) {
    this.layers = layers;
    this.prime = prime;
    wordInverse = ExactDivisor.wordInverse(prime.value);
    this.rhs = rhs;
    order = rhs.length;
    carries = new long[order];
    reach = Arrays.copyOf(layers.higher.starts, order);
    window = new int[Math.min(4, layers.lag + 1) * order];
  }

  Expansion forRightSide(int[][] other) {
    return new Expansion(layers, other, prime);
  }

  int steps() {
    return digits.size();
  }

  /** Finds the next digit of every unknown, and returns them in an array that must not change. */
  int[] step() {
    if (windowEnd == window.length) {
      makeRoom();
    }
    int[] latest = new int[order];
    int steps = steps();
    for (int i = 0; i < order; i++) {
      latest[i] = residual(i, steps, windowEnd);
    }
    layers.inverse.applyTo(latest);
    WordRows lowest = layers.lowest;
    for (int i = 0; i < order; i++) {
      // The quotient by p is exact and fits a long, so the sums before it may overflow.
      long rest = carries[i] - lowest.dot(lowest.starts[i], lowest.starts[i + 1], latest, 0);
      carries[i] = rest * wordInverse;
    }
    System.arraycopy(latest, 0, window, windowEnd, order);
    windowEnd += order;
    digits.add(latest);
    return latest;
  }

  private void makeRoom() {
    long needed = (long) layers.lag * order;
    if (window.length <= 2 * needed) {
      window = Arrays.copyOf(window, Math.multiplyExact(order, window.length / order * 3 / 2 + 1));
    } else {
      System.arraycopy(window, windowEnd - (int) needed, window, 0, (int) needed);
      windowEnd = (int) needed;
    }
  }

  /** Takes what earlier digits contribute from the row's carry, and returns that modulo p. */
  private int residual(int i, int steps, int offset) {
    WordRows higher = layers.higher;
    int end = reach[i];
    while (end < higher.starts[i + 1] && higher.indices[end] + offset >= 0) {
      end++;
    }
    reach[i] = end;
    long carry = carries[i] + (steps < rhs[i].length ? rhs[i][steps] : 0);
    int residue = prime.reduce(carry);
    for (int from = higher.starts[i]; from < end; from += Prime.PRODUCTS_PER_SUM) {
      long sum = higher.dot(from, Math.min(end, from + Prime.PRODUCTS_PER_SUM), window, offset);
      carry -= sum;
      residue = prime.reduce(residue - sum);
    }
    carries[i] = carry;
    return residue;
  }

  /** Returns an unknown's lowest {@code count} digits, less any zeros at the top. */
  int[] digits(int unknown, int count) {
    int length = count;
    while (length > 0 && digits.get(length - 1)[unknown] == 0) {
      length--;
    }
    int[] own = new int[length];
    for (int k = 0; k < length; k++) {
      own[k] = digits.get(k)[unknown];
    }
    return own;
  }
}
