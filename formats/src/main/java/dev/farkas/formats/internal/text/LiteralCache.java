package dev.farkas.formats.internal.text;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Models repeat few short numbers, and sharing them saves most of the memory of a large one. */
final class LiteralCache {
  private static final int BITS = 10;

  private final @Nullable Literal[] recent = new Literal[1 << BITS];
  private final long[] recentDigits = new long[1 << BITS];

  /** Returns digits · 10^exponent. */
  Literal decimal(long digits, int exponent) {
    if (digits == 0) {
      return Literal.ZERO;
    }
    int slot = (int) (((31 * digits + exponent) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - BITS));
    Literal known = recent[slot];
    if (known == null || recentDigits[slot] != digits || known.exponent() != exponent) {
      known = Literal.decimal(BigInteger.valueOf(digits), exponent);
      recent[slot] = known;
      recentDigits[slot] = digits;
    }
    return known;
  }
}
