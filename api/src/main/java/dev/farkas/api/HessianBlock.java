package dev.farkas.api;

import java.math.BigInteger;
import java.util.List;

/** A connected block of a Hessian to be minimised, numbered by the steps of its elimination. */
final class HessianBlock {
  final int size;
  final FillPattern pattern;

  /** The program's column at each step. */
  final int[] columnAt;

  /** By step, its row: the steps of its entries, their numerators and their denominator. */
  final int[][] steps;

  final BigInteger[][] numerators;
  final BigInteger[] denominators;

  /** Rows and columns are divided by 2 to these powers, which brings the diagonal just below 1. */
  final int[] exponent;

  private final WorkMeter meter;

  /**
   * Takes the columns of the block, whose diagonal has the right sign, and the place of each among
   * them.
   */
  HessianBlock(
      List<SparseVector> hessian, Sense sense, int[] members, int[] placeOf, WorkMeter meter) {
    this.meter = meter;
    size = members.length;
    int[][] neighbours = new int[size][];
    for (int v = 0; v < size; v++) {
      SparseVector row = hessian.get(members[v]);
      neighbours[v] = new int[row.nonzeros() - 1];
      for (int k = 0, next = 0; k < row.nonzeros(); k++) {
        if (row.index(k) != members[v]) {
          neighbours[v][next++] = placeOf[row.index(k)];
        }
      }
    }
    pattern = new FillPattern(neighbours, meter);
    columnAt = new int[size];
    int[] stepOf = new int[size];
    for (int j = 0; j < size; j++) {
      columnAt[j] = members[pattern.order[j]];
      stepOf[pattern.order[j]] = j;
    }
    steps = new int[size][];
    numerators = new BigInteger[size][];
    denominators = new BigInteger[size];
    exponent = new int[size];
    for (int j = 0; j < size; j++) {
      SparseVector row = hessian.get(columnAt[j]);
      steps[j] = new int[row.nonzeros()];
      numerators[j] = new BigInteger[row.nonzeros()];
      denominators[j] = row.denominator();
      for (int k = 0; k < row.nonzeros(); k++) {
        steps[j][k] = stepOf[placeOf[row.index(k)]];
        numerators[j][k] = sense == Sense.MINIMIZE ? row.numerator(k) : row.numerator(k).negate();
        if (steps[j][k] == j) {
          exponent[j] = (numerators[j][k].bitLength() - denominators[j].bitLength() + 2) >> 1;
        }
      }
    }
  }

  /** Returns an entry of the scaled block in so many binary places, less than one of them off. */
  BigInteger scaledEntry(int row, int position, int places) {
    int shift = places - exponent[row] - exponent[steps[row][position]];
    BigInteger top = numerators[row][position].shiftLeft(Math.max(0, shift));
    meter.spendOn(top);
    return top.divide(denominators[row].shiftLeft(Math.max(0, -shift)));
  }

  /** Returns a row times a vector, and times the row's denominator. */
  BigInteger product(int row, BigInteger[] vector) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < steps[row].length; k++) {
      BigInteger entry = vector[steps[row][k]];
      if (entry.signum() != 0) {
        sum = sum.add(numerators[row][k].multiply(entry));
        meter.spendOn(sum);
      }
    }
    meter.spend(steps[row].length);
    return sum;
  }
}
