package dev.farkas.linalg.internal.number;

import java.math.BigInteger;

/**
 * The base case of {@link Euclid}: finds 30 bits of steps in one word, then applies them in place.
 * Without it, solving pilot and writing its answer takes twice as long.
 */
final class Lehmer {
  private static final int WINDOW_BITS = 62;
  private static final long WORD = 0xFFFFFFFFL;

  private long m00;
  private long m01;
  private long m10;
  private long m11;

  private Lehmer() {}

  /** Reduces the pair towards the floor, until the leading word decides nothing. */
  static void reduce(Euclid pair, int floor) {
    int length = Math.max(pair.a.bitLength(), pair.b.bitLength());
    int[] a = Words.of(pair.a, length / Integer.SIZE + 3);
    int[] b = Words.of(pair.b, a.length);
    int used = 0;
    for (BigInteger[] row : pair.cofactors) {
      used = Math.max(used, Math.max(row[0].bitLength(), row[1].bitLength()) / Integer.SIZE + 1);
    }
    int[][] cofactors = new int[2 * pair.cofactors.length][];
    for (int k = 0; k < cofactors.length; k++) {
      cofactors[k] = Words.of(pair.cofactors[k / 2][k % 2], used + a.length);
    }
    Lehmer steps = new Lehmer();
    int top = (length - 1) / Integer.SIZE;
    while (steps.find(a, b, length, floor)) {
      steps.applyInverse(a, b, top + 1);
      while ((a[top] | b[top]) == 0) {
        top--;
      }
      length = Integer.SIZE * (top + 1) - Integer.numberOfLeadingZeros(a[top] | b[top]);
      int carried = 0;
      for (int k = 0; k < cofactors.length; k += 2) {
        steps.apply(cofactors[k], cofactors[k + 1], used + 1);
        carried |= cofactors[k][used] | cofactors[k + 1][used];
      }
      used += carried == 0 ? 0 : 1;
    }
    pair.a = Words.unsigned(a, top + 1);
    pair.b = Words.unsigned(b, top + 1);
    for (int k = 0; k < cofactors.length; k++) {
      pair.cofactors[k / 2][k % 2] = Words.unsigned(cofactors[k], used);
    }
  }

  private boolean find(int[] a, int[] b, int length, int floor) {
    int width = Math.min(Math.min(WINDOW_BITS, length), 2 * (length - floor));
    long x = window(a, length - width);
    long y = window(b, length - width);
    long least = 1L << (width / 2 + 1);
    if (x < least || y < least) {
      return false;
    }
    m00 = 1;
    m01 = 0;
    m10 = 0;
    m11 = 1;
    while (Math.abs(x - y) >= least) {
      if (x > y) {
        long times = (x - least) / y;
        x -= times * y;
        m01 += times * m00;
        m11 += times * m10;
      } else {
        long times = (y - least) / x;
        y -= times * x;
        m00 += times * m01;
        m10 += times * m11;
      }
    }
    return (m01 | m10) != 0;
  }

  private static long window(int[] words, int drop) {
    int at = drop / Integer.SIZE;
    int shift = drop % Integer.SIZE;
    long high = ((long) words[at + 2] << Integer.SIZE) | (words[at + 1] & WORD);
    return (high << (Integer.SIZE - shift)) | ((words[at] & WORD) >>> shift);
  }

  private void applyInverse(int[] a, int[] b, int count) {
    long carryA = 0;
    long carryB = 0;
    for (int k = 0; k < count; k++) {
      long x = a[k] & WORD;
      long y = b[k] & WORD;
      carryA += m11 * x - m01 * y;
      carryB += m00 * y - m10 * x;
      a[k] = (int) carryA;
      b[k] = (int) carryB;
      carryA >>= Integer.SIZE;
      carryB >>= Integer.SIZE;
    }
  }

  private void apply(int[] first, int[] second, int count) {
    long carryFirst = 0;
    long carrySecond = 0;
    for (int k = 0; k < count; k++) {
      long x = first[k] & WORD;
      long y = second[k] & WORD;
      carryFirst += m00 * x + m10 * y;
      carrySecond += m01 * x + m11 * y;
      first[k] = (int) carryFirst;
      second[k] = (int) carrySecond;
      carryFirst >>>= Integer.SIZE;
      carrySecond >>>= Integer.SIZE;
    }
  }
}
