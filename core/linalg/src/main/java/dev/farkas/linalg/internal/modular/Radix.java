package dev.farkas.linalg.internal.modular;

import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Modulus;
import dev.farkas.linalg.internal.number.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Converts to and from signed digits in base p, by divide and conquer. Not thread-safe. */
public final class Radix {
  /** Up to this many digits, Horner's rule on words beats splitting. */
  private static final int HORNER_DIGITS = 64;

  /** Parts of 2^level digits and more take long enough to call the checkpoint. */
  private static final int CHECKED_LEVEL = 11;

  private final Prime prime;
  private final Runnable checkpoint;

  /** Entry k is p^(2^k). */
  private final List<BigInteger> squares = new ArrayList<>();

  private final List<Modulus> divisors = new ArrayList<>();

  public Radix(Prime prime, Runnable checkpoint) {
    this.prime = prime;
    this.checkpoint = checkpoint;
    squares.add(BigInteger.valueOf(prime.value));
  }

  /** Returns p^exponent. */
  public BigInteger power(int exponent) {
    BigInteger power = BigInteger.ONE;
    for (int level = 0; exponent >> level > 0; level++) {
      if ((exponent >> level & 1) == 1) {
        power = BigMath.multiply(power, square(level));
      }
    }
    return power;
  }

  /** Returns the digits of a number, lowest first; the last few may be 0. */
  public int[] digits(BigInteger number) {
    int[] digits = new int[number.bitLength() / (Prime.BITS - 1) + 2];
    split(number.abs(), digits, 0);
    int carry = 0;
    for (int k = 0; k < digits.length; k++) {
      int digit = digits[k] + carry;
      carry = digit > prime.value / 2 ? 1 : 0;
      digits[k] = number.signum() * (digit - carry * prime.value);
    }
    return digits;
  }

  /** Returns the number with these digits, lowest first. */
  public BigInteger number(int[] digits) {
    long[] wide = new long[digits.length];
    for (int k = 0; k < digits.length; k++) {
      wide[k] = digits[k];
    }
    return number(wide, 0, wide.length);
  }

  /** Returns the number with {@code count} of these digits, which may have up to 62 bits. */
  public BigInteger number(long[] digits, int from, int count) {
    if (count <= HORNER_DIGITS) {
      return horner(digits, from, count);
    }
    int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count - 1);
    int half = 1 << level;
    BigInteger low = number(digits, from, half);
    BigInteger high = number(digits, from + half, count - half);
    return BigMath.addProduct(low, high, square(level));
  }

  /** Works on unsigned words under a signed top one, which is 0 or -1. */
  private BigInteger horner(long[] digits, int from, int count) {
    int[] words = new int[count + 3];
    int used = 0;
    long top = 0;
    for (int k = from + count - 1; k >= from; k--) {
      long carry = digits[k];
      for (int i = 0; i < used; i++) {
        carry += Integer.toUnsignedLong(words[i]) * prime.value;
        words[i] = (int) carry;
        carry >>= Integer.SIZE;
      }
      top = top * prime.value + carry;
      while (top != 0 && top != -1) {
        words[used++] = (int) top;
        top >>= Integer.SIZE;
      }
    }
    words[used] = (int) top;
    return Words.signed(words, used + 1);
  }

  private void split(BigInteger number, int[] digits, int from) {
    if (number.bitLength() < Long.SIZE) {
      int at = from;
      for (long rest = number.longValue(); rest > 0; rest /= prime.value) {
        digits[at++] = (int) (rest % prime.value);
      }
      return;
    }
    int whole = (number.bitLength() - 1) / Prime.BITS;
    int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(whole);
    while (divisors.size() <= level) {
      divisors.add(new Modulus(square(divisors.size())));
    }
    BigInteger[] parts = divisors.get(level).divideAndRemainder(number);
    if (parts[0].compareTo(square(level)) >= 0) {
      parts = BigMath.divideAndRemainder(number, square(++level));
    }
    split(parts[1], digits, from);
    split(parts[0], digits, from + (1 << level));
  }

  /** Every long product or division here begins by asking for its power. */
  private BigInteger square(int level) {
    if (level >= CHECKED_LEVEL) {
      checkpoint.run();
    }
    while (squares.size() <= level) {
      BigInteger last = squares.get(squares.size() - 1);
      squares.add(BigMath.multiply(last, last));
    }
    return squares.get(level);
  }
}
