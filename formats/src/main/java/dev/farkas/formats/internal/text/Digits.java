package dev.farkas.formats.internal.text;

import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Spells integers in decimal. It halves them by powers of ten as {@code BigInteger.toString} does,
 * but multiplies by stored reciprocals where that divides. With the general {@code Modulus} for
 * that it takes 1.5 times as long at 4,000 bits. Not thread-safe.
 */
public final class Digits {
  private static final int LEAF_DIGITS = 72;
  private static final int GROUP = 1_000_000_000;
  private static final int GROUP_DIGITS = 9;
  private static final int SHORT_EXPONENT = 700;
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** A power of ten of b bits, and 2^2b divided by it. */
  private record Power(BigInteger value, BigInteger reciprocal) {}

  /** Entry k is 10^(LEAF_DIGITS · 2^k). */
  private final List<Power> powers = new ArrayList<>();

  /** Returns a power of five, which a shift makes one of ten. */
  public static BigInteger powerOfFive(int exponent) {
    if (exponent <= SHORT_EXPONENT) {
      return FIVE.pow(exponent);
    }
    BigInteger half = powerOfFive(exponent / 2);
    BigInteger square = BigMath.multiply(half, half);
    return exponent % 2 == 0 ? square : square.multiply(FIVE);
  }

  /** Returns the text that {@code toString} would. */
  public String of(BigInteger value) {
    if (value.bitLength() < 1000) {
      return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
    }
    int most = (int) (value.bitLength() * 0.30103) + 2;
    int level = 0;
    while (LEAF_DIGITS << level < most) {
      level++;
    }
    byte[] text = new byte[most + 1];
    Arrays.fill(text, (byte) '0');
    spell(value.abs(), level, text, text.length);
    int start = 0;
    while (text[start] == '0') {
      start++;
    }
    if (value.signum() < 0) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
  }

  /** Writes a value of at most LEAF_DIGITS · 2^level digits so that it stops before {@code end}. */
  private void spell(BigInteger value, int level, byte[] text, int end) {
    if (level == 0) {
      spellLeaf(value, text, end);
      return;
    }
    Power power = power(level - 1);
    int bits = power.value.bitLength();
    BigInteger top = value.shiftRight(bits - 1);
    // Barrett's estimate is short by a few at most. A short top needs as short a reciprocal.
    int dropped = Math.max(0, bits - top.bitLength() - 2);
    BigInteger high =
        BigMath.multiply(top, power.reciprocal.shiftRight(dropped)).shiftRight(bits + 1 - dropped);
    BigInteger low = value.subtract(BigMath.multiply(high, power.value));
    while (low.compareTo(power.value) >= 0) {
      low = low.subtract(power.value);
      high = high.add(BigInteger.ONE);
    }
    if (high.signum() > 0) {
      spell(high, level - 1, text, end - (LEAF_DIGITS << (level - 1)));
    }
    spell(low, level - 1, text, end);
  }

  /** With {@code toString} here, numbers of 8,000 bits take 1.5 times as long. */
  private static void spellLeaf(BigInteger value, byte[] text, int end) {
    byte[] bytes = value.toByteArray();
    long[] words = new long[(bytes.length + 3) / 4];
    for (int k = 0; k < bytes.length; k++) {
      words[k / 4] |= (bytes[bytes.length - 1 - k] & 0xffL) << (8 * (k % 4));
    }
    int used = words.length;
    for (int groupEnd = end; used > 0; groupEnd -= GROUP_DIGITS) {
      long rest = 0;
      for (int k = used - 1; k >= 0; k--) {
        long part = (rest << Integer.SIZE) | words[k];
        words[k] = part / GROUP;
        rest = part % GROUP;
      }
      int at = groupEnd;
      for (int group = (int) rest; group > 0; group /= 10) {
        text[--at] = (byte) ('0' + group % 10);
      }
      while (used > 0 && words[used - 1] == 0) {
        used--;
      }
    }
  }

  private Power power(int level) {
    while (powers.size() <= level) {
      BigInteger half =
          powers.isEmpty()
              ? BigInteger.TEN.pow(LEAF_DIGITS / 2)
              : powers.get(powers.size() - 1).value;
      BigInteger value = BigMath.multiply(half, half);
      BigInteger square = BigInteger.ONE.shiftLeft(2 * value.bitLength());
      powers.add(new Power(value, BigMath.divideAndRemainder(square, value)[0]));
    }
    return powers.get(level);
  }
}
