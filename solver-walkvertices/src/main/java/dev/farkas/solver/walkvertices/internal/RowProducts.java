package dev.farkas.solver.walkvertices.internal;

import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/** A combination x with its products Aᵢx on the rows of one call, all times its denominator. */
final class RowProducts {
  private final ConicCombination combination;
  private final BigInteger[] vector;
  private final BigInteger[] values;
  private final BigInteger least;
  private final BitSet lowest = new BitSet();

  RowProducts(ConicCombination combination, BigInteger[] vector, int[] rows, BigInteger[] values) {
    this.combination = combination;
    this.vector = vector;
    this.values = values;
    this.least = Arrays.stream(values).min(BigInteger::compareTo).orElseThrow();
    for (int k = 0; k < rows.length; k++) {
      lowest.set(rows[k], values[k].equals(least));
    }
  }

  ConicCombination combination() {
    return combination;
  }

  /** Returns the vertex: the rows that are lowest. The set is shared. */
  BitSet lowest() {
    return lowest;
  }

  boolean isPositive() {
    return least.signum() > 0;
  }

  /** Tells whether the weights cancel the rows, so that no direction is positive on all. */
  boolean cancels() {
    return IntegerRows.isZero(vector);
  }

  /** Returns by how many bits the vector is shorter than the heaviest weight. */
  int cancelledBits() {
    return combination.bits()
        - Arrays.stream(vector).mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  boolean isAbove(RowProducts other) {
    return new Ratio(other.least, other.combination.denominator())
        .isLess(new Ratio(least, combination.denominator()));
  }

  /**
   * Returns the step along an exit at which the lowest product stops rising, or at which a further
   * row first becomes lowest. The exit must raise the lowest rows, and not all the others.
   */
  Ratio step(RowProducts exit, boolean stopAtFirstRow, Runnable checkpoint) {
    BigInteger[] rates = exit.values;
    int low = -1;
    for (int k = 0; k < values.length; k++) {
      if (values[k].equals(least) && (low < 0 || rates[k].compareTo(rates[low]) < 0)) {
        low = k;
      }
    }
    while (true) {
      int next = -1;
      Ratio nearest = new Ratio(BigInteger.ONE, BigInteger.ZERO);
      for (int k = 0; k < values.length; k++) {
        if (rates[k].compareTo(rates[low]) < 0) {
          checkpoint.run();
          Ratio meeting = new Ratio(values[k].subtract(values[low]), rates[low].subtract(rates[k]));
          if (next < 0 || meeting.isLess(nearest)) {
            next = k;
            nearest = meeting;
          }
        }
      }
      if (stopAtFirstRow || rates[next].signum() <= 0) {
        return nearest;
      }
      low = next;
    }
  }
}
