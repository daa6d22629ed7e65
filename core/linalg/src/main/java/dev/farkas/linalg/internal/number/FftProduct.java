package dev.farkas.linalg.internal.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Multiplies integers by a convolution in doubles. The product is exact: the digits are so short
 * that the worst rounding error stays below 1/2. Cost: O(n log n) in the bit length.
 *
 * @see "Percival, Mathematics of Computation 72(241), 2003, Theorem 5.1"
 */
final class FftProduct {
  /** Three transforms, each with a sum (1), a product (√5) and a root (6) of error per level. */
  private static final int ROUNDINGS_PER_LEVEL = 28;

  private static final int DOUBLE_BITS = 53;
  private static final long WORD = 0xFFFFFFFFL;

  private final int points;
  private final int digitBits;

  private FftProduct(long productBits) {
    int levels = 4;
    // Each factor may round up to a whole digit and carry into one more.
    while (((2L << levels) - 4) * safeDigitBits(levels) < productBits) {
      levels++;
    }
    points = 1 << levels;
    digitBits = safeDigitBits(levels);
  }

  static BigInteger of(BigInteger a, BigInteger b) {
    FftProduct shape = new FftProduct(2L + a.bitLength() + b.bitLength());
    Fft fft = Fft.covering(shape.points);
    double[] left = shape.digits(a);
    double[] right = shape.digits(b);
    fft.forward(left);
    fft.forward(right);
    multiplyPointwise(left, right);
    fft.inverse(left);
    return shape.integer(left);
  }

  /** The factors' norms multiply to at most 2^levels * 4^(bits - 1). */
  private static int safeDigitBits(int levels) {
    int errorBits = Integer.SIZE - Integer.numberOfLeadingZeros(ROUNDINGS_PER_LEVEL * levels);
    return (DOUBLE_BITS + 1 - levels - errorBits) / 2;
  }

  private static void multiplyPointwise(double[] left, double[] right) {
    for (int k = 0; k < left.length; k += 2) {
      double re = left[k] * right[k] - left[k + 1] * right[k + 1];
      left[k + 1] = left[k] * right[k + 1] + left[k + 1] * right[k];
      left[k] = re;
    }
  }

  /** As x^points is i, the upper half of the digits goes in the imaginary parts. */
  private int slot(int digit) {
    return digit < points ? 2 * digit : 2 * (digit - points) + 1;
  }

  /** Splits into digits between -2^(bits-1) and 2^(bits-1). */
  private double[] digits(BigInteger value) {
    int count = (value.bitLength() + 1) / digitBits + 2;
    int[] words = Words.of(value, (int) ((long) count * digitBits / Integer.SIZE) + 2);
    double[] data = new double[2 * points];
    long mask = (1L << digitBits) - 1;
    long position = 0;
    long carry = 0;
    for (int k = 0; k < count; k++, position += digitBits) {
      int at = (int) (position >>> 5);
      long window = ((long) words[at + 1] << Integer.SIZE) | (words[at] & WORD);
      long raw = (window >>> (position & 31)) & mask;
      long top = raw >>> (digitBits - 1);
      data[slot(k)] = (double) (raw + carry - (top << digitBits));
      carry = top;
    }
    return data;
  }

  private BigInteger integer(double[] data) {
    ByteBuffer bytes = ByteBuffer.allocate(points / 4 * digitBits);
    int free = bytes.capacity();
    double scale = 1.0 / points;
    long mask = (1L << digitBits) - 1;
    long carry = 0;
    long pending = 0;
    int pendingBits = 0;
    for (int k = 0; k < 2 * points; k++) {
      carry += Doubles.nearestLong(data[slot(k)] * scale);
      pending |= (carry & mask) << pendingBits;
      carry >>= digitBits;
      pendingBits += digitBits;
      if (pendingBits >= Integer.SIZE) {
        free -= Integer.BYTES;
        bytes.putInt(free, (int) pending);
        pending >>>= Integer.SIZE;
        pendingBits -= Integer.SIZE;
      }
    }
    return new BigInteger(bytes.array());
  }
}
