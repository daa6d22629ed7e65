package dev.farkas.linalg.internal.number;

import java.math.BigInteger;

/**
 * Euclid's algorithm on a pair (a, b), carried as far as it goes with both numbers at or above a
 * floor 2^s. It recurses on leading bits (half-gcd), whose steps are also steps of the whole pair
 * as long as they keep more than half of those bits. Cost: O(log n) products.
 *
 * @see "Möller, Mathematics of Computation 77(261), 2008"
 */
public final class Euclid {
  /** Up to these many bits Lehmer's quadratic method is faster, with and without cofactors. */
  private static final int TRACKED_LEHMER_BITS = 3_000;

  private static final int PLAIN_LEHMER_BITS = 8_000;

  /** Products of this length take long enough to call the checkpoint. */
  private static final int CHECKED_BITS = 50_000;

  private final Runnable checkpoint;

  BigInteger a;
  BigInteger b;

  /** If tracked: the first pair is this nonnegative matrix, of determinant 1, times (a, b). */
  final BigInteger[][] cofactors;

  private Euclid(BigInteger a, BigInteger b, int trackedRows, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    this.a = a;
    this.b = b;
    cofactors = new BigInteger[trackedRows][];
    for (int row = 0; row < trackedRows; row++) {
      cofactors[row] = new BigInteger[] {BigInteger.valueOf(1L - row), BigInteger.valueOf(row)};
    }
  }

  /**
   * Reduces a nonnegative pair until its difference is below 2^floor, and tracks the first rows of
   * the cofactors. A pair with a number below the floor is left alone.
   */
  static Euclid reduce(
      BigInteger a, BigInteger b, int floor, int trackedRows, Runnable checkpoint) {
    Euclid pair = new Euclid(a, b, trackedRows, checkpoint);
    if (Math.min(a.bitLength(), b.bitLength()) > floor) {
      do {
        pair.leap(floor);
      } while (pair.step(floor));
    }
    return pair;
  }

  /**
   * Returns the fraction, congruent to the residue, whose numerator is the first remainder of at
   * most {@code numeratorBits} bits. If a far shorter fraction than the modulus fits, this is it.
   */
  public static Ratio reconstruct(
      BigInteger residue, BigInteger modulus, int numeratorBits, Runnable checkpoint) {
    BigInteger size = residue.abs();
    if (size.bitLength() <= numeratorBits) {
      return new Ratio(residue, BigInteger.ONE);
    }
    Euclid pair = reduce(modulus, size, numeratorBits, 1, checkpoint);
    return new Ratio(
        residue.signum() > 0 ? pair.b.subtract(pair.a) : pair.a.subtract(pair.b),
        pair.cofactors[0][0].add(pair.cofactors[0][1]));
  }

  /** Takes the steps that the leading bits decide. */
  private void leap(int floor) {
    int length = Math.max(a.bitLength(), b.bitLength());
    int gap = length - floor;
    if (gap < Byte.SIZE) {
      return;
    }
    if (length <= (cofactors.length == 0 ? PLAIN_LEHMER_BITS : TRACKED_LEHMER_BITS)) {
      Lehmer.reduce(this, floor);
      return;
    }
    int width = gap <= length / 3 + Long.SIZE ? 2 * gap : length / 2;
    int drop = length - width;
    BigInteger topA = a.shiftRight(drop);
    BigInteger topB = b.shiftRight(drop);
    Euclid top = reduce(topA, topB, width / 2 + 1, 2, checkpoint);
    BigInteger[][] m = top.cofactors;
    BigInteger lowA = a.subtract(topA.shiftLeft(drop));
    BigInteger lowB = b.subtract(topB.shiftLeft(drop));
    a = top.a.shiftLeft(drop).add(combine(m[1][1], lowA, m[0][1].negate(), lowB));
    b = top.b.shiftLeft(drop).add(combine(m[0][0], lowB, m[1][0].negate(), lowA));
    for (BigInteger[] row : cofactors) {
      BigInteger first = combine(row[0], m[0][0], row[1], m[1][0]);
      row[1] = combine(row[0], m[0][1], row[1], m[1][1]);
      row[0] = first;
    }
  }

  /** Takes from the larger number as many times the smaller as the floor allows, if any. */
  private boolean step(int floor) {
    BigInteger difference = a.subtract(b);
    if (difference.abs().bitLength() <= floor) {
      return false;
    }
    int larger = difference.signum() > 0 ? 0 : 1;
    BigInteger smaller = larger == 0 ? b : a;
    BigInteger[] division =
        difference.abs().compareTo(smaller) < 0
            ? new BigInteger[] {BigInteger.ONE, difference.abs()}
            : BigMath.divideAndRemainder(larger == 0 ? a : b, smaller);
    boolean overshoots = division[1].bitLength() <= floor;
    BigInteger times = overshoots ? division[0].subtract(BigInteger.ONE) : division[0];
    BigInteger rest = overshoots ? division[1].add(smaller) : division[1];
    a = larger == 0 ? rest : a;
    b = larger == 0 ? b : rest;
    for (BigInteger[] row : cofactors) {
      row[1 - larger] = BigMath.addProduct(row[1 - larger], times, row[larger]);
    }
    return !overshoots;
  }

  private BigInteger combine(BigInteger p, BigInteger x, BigInteger q, BigInteger y) {
    if (p.bitLength() + x.bitLength() > CHECKED_BITS) {
      checkpoint.run();
    }
    return BigMath.multiply(p, x).add(BigMath.multiply(q, y));
  }
}
