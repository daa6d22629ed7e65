package dev.farkas.linalg.internal.modular;

import dev.farkas.linalg.internal.number.ExactDivisor;
import java.math.BigInteger;

/**
 * Multiplies p-adic digits by one number, modulo p^count. In base p the reduction is a truncation,
 * so this is half a schoolbook product where binary numbers need three whole ones. Those make the
 * whole solve of maros-r7 a quarter longer.
 */
public final class DigitMultiplier {
  /** Beyond this many digits, three transform products are faster. */
  public static final int MOST_DIGITS = 3_000;

  private final Prime prime;
  private final long wordInverse;
  private final int count;

  /** The factor's digits, highest first, so that both arrays of a convolution are read upward. */
  private final int[] reversed;

  public DigitMultiplier(BigInteger factor, int count, Prime prime, Radix radix) {
    this.prime = prime;
    this.count = count;
    wordInverse = ExactDivisor.wordInverse(prime.value);
    int[] digits = radix.digits(factor);
    reversed = new int[Math.min(count, digits.length)];
    for (int k = 0; k < reversed.length; k++) {
      reversed[reversed.length - 1 - k] = digits[k];
    }
  }

  /** Returns the lowest {@code count} digits of the product with a number of these digits. */
  public int[] times(int[] digits) {
    int[] product = new int[count];
    long carry = 0;
    for (int k = 0; k < count; k++) {
      int offset = reversed.length - 1 - k;
      int end = Math.min(k + 1, digits.length);
      // The quotient by p is exact and fits a long, so the total before it may overflow.
      long total = carry;
      int digit = prime.reduce(carry);
      for (int from = Math.max(0, -offset); from < end; from += Prime.PRODUCTS_PER_SUM) {
        long sum = dot(digits, from, Math.min(end, from + Prime.PRODUCTS_PER_SUM), offset);
        total += sum;
        digit = prime.reduce(digit + sum);
      }
      product[k] = digit;
      carry = (total - digit) * wordInverse;
    }
    return product;
  }

  private long dot(int[] digits, int from, int to, int offset) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += (long) digits[i] * reversed[offset + i];
    }
    return sum;
  }
}
