package dev.farkas.linalg.internal.number;

import java.math.BigInteger;

/**
 * Divides many multiples of one number, each by a single product with its inverse modulo a power of
 * two. Without it, a dense program of 10,000-bit numbers takes 10% longer. Not thread-safe.
 *
 * @see "Jebelean, Journal of Symbolic Computation 15(2), 1993"
 */
public final class ExactDivisor {
  /** Below this many bits of divisor, long division is as fast. */
  private static final int SHORT_BITS = 256;

  private final BigInteger divisor;
  private final int twos;
  private final BigInteger odd;
  private BigInteger inverse;
  private int precision = Long.SIZE;

  /** Prepares to divide by a nonzero number. */
  public ExactDivisor(BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    this.divisor = divisor;
    twos = divisor.getLowestSetBit();
    odd = divisor.abs().shiftRight(twos);
    inverse = low(BigInteger.valueOf(wordInverse(odd.longValue())), Long.SIZE);
  }

  /** Returns the quotient of a multiple of the divisor; of any other number, nonsense. */
  public BigInteger divide(BigInteger multiple) {
    if (divisor.equals(BigInteger.ONE) || multiple.signum() == 0) {
      return multiple;
    }
    int bits = Math.max(1, multiple.bitLength() - divisor.bitLength() + 2);
    if (divisor.bitLength() < Math.max(SHORT_BITS, bits / 8)) {
      return multiple.divide(divisor);
    }
    if (precision < bits) {
      extend(bits + Long.SIZE);
    }
    BigInteger dividend = low(multiple.abs().shiftRight(twos), bits);
    BigInteger quotient = low(BigMath.multiply(dividend, low(inverse, bits)), bits);
    return multiple.signum() == divisor.signum() ? quotient : quotient.negate();
  }

  /** Returns the inverse of an odd number modulo 2^64. */
  public static long wordInverse(long odd) {
    long inverse = odd;
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  /** Newton's iteration, which doubles the number of correct bits. */
  private void extend(int bits) {
    if (2L * precision < bits) {
      extend((bits + 1) / 2);
    }
    int gain = bits - precision;
    BigInteger error = low(BigMath.multiply(low(odd, bits), inverse).shiftRight(precision), gain);
    BigInteger correction = low(BigMath.multiply(error, low(inverse, gain)).negate(), gain);
    inverse = inverse.add(correction.shiftLeft(precision));
    precision = bits;
  }

  private static BigInteger low(BigInteger value, int bits) {
    return value.signum() >= 0 && value.bitLength() <= bits
        ? value
        : value.subtract(value.shiftRight(bits).shiftLeft(bits));
  }
}
