package dev.farkas.formats.internal.text;

import ch.randelshofer.fastdoubleparser.JavaBigIntegerParser;
import dev.farkas.formats.internal.Text;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads decimals, with an exponent marked E or D, and quotients of two. Not thread-safe. */
public final class NumberScanner {
  private static final int LONG_DIGITS = 18;
  private static final int CACHE_BITS = 10;

  /** Models repeat few values, so sharing them saves most of the memory of a large one. */
  private final @Nullable Literal[] recent = new Literal[1 << CACHE_BITS];

  private final long[] recentDigits = new long[1 << CACHE_BITS];

  /** Returns the integer that a run of ASCII digits spells, in subquadratic time. */
  public static BigInteger integer(String text, int from, int to) {
    if (to - from > Limits.DIGITS) {
      throw tooManyDigits();
    }
    return to - from <= 400
        ? new BigInteger(text.substring(from, to))
        : JavaBigIntegerParser.parseBigInteger(text, from, to - from);
  }

  /** Returns the first place from {@code from} that holds no ASCII digit. */
  public static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Tells whether a character is an ASCII digit. */
  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Tells whether a word spells infinity, without a sign. */
  public static boolean isInfinity(String word) {
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
  }

  /** Returns the number that a word must be. */
  public Literal require(String word) {
    Literal value = parse(word);
    if (value == null) {
      throw new BadInput(
          Text.quoted(word)
              + " is not a number"
              + (word.indexOf(',') < 0 ? "" : "; write a decimal point and no comma"));
    }
    return value;
  }

  /** Returns the number that a word is, or null. Refuses one that is past the limits. */
  public @Nullable Literal parse(String word) {
    int slash = word.indexOf('/');
    if (slash < 0) {
      return decimal(word);
    }
    Literal top = decimal(word.substring(0, slash));
    Literal bottom = decimal(word.substring(slash + 1));
    if (top == null || bottom == null || top.isInfinite() || bottom.isInfinite()) {
      return null;
    }
    if (bottom.signum() == 0) {
      throw new BadInput(Text.quoted(word) + " divides by zero");
    }
    return new Literal(
        bottom.signum() < 0 ? top.digits().negate() : top.digits(),
        top.exponent() - bottom.exponent(),
        bottom.digits().abs(),
        true);
  }

  private @Nullable Literal decimal(String word) {
    int length = word.length();
    char first = length == 0 ? ' ' : word.charAt(0);
    boolean negative = first == '-' || first == '\u2212';
    int from = negative || first == '+' ? 1 : 0;
    int point = skipDigits(word, from);
    int decimals = point < length && word.charAt(point) == '.' ? point + 1 : point;
    int end = skipDigits(word, decimals);
    if (point == from && end == decimals) {
      if (!isInfinity(word.substring(from))) {
        return null;
      }
      return negative ? Literal.INFINITY.negate() : Literal.INFINITY;
    }
    if (end < length && !isExponent(word, end)) {
      return null;
    }
    if (point - from + end - decimals > Limits.DIGITS) {
      throw tooManyDigits();
    }
    int exponent = end < length ? exponent(word, end + 1) : 0;
    while (end > decimals && word.charAt(end - 1) == '0') {
      end--;
    }
    exponent -= end - decimals;
    if (point - from + end - decimals <= LONG_DIGITS) {
      long digits = accumulate(accumulate(0, word, from, point), word, decimals, end);
      return shared(negative ? -digits : digits, exponent);
    }
    BigInteger digits;
    if (end == decimals) {
      digits = integer(word, from, point);
    } else {
      String joined = word.substring(from, point).concat(word.substring(decimals, end));
      digits = integer(joined, 0, joined.length());
    }
    return digits.signum() == 0
        ? Literal.ZERO
        : Literal.decimal(negative ? digits.negate() : digits, exponent);
  }

  private static boolean isExponent(String word, int at) {
    int mark = word.charAt(at) | 0x20;
    int from = skipSign(word, at + 1);
    return (mark == 'e' || mark == 'd')
        && from < word.length()
        && skipDigits(word, from) == word.length();
  }

  private static int exponent(String word, int from) {
    int value = 0;
    for (int at = skipSign(word, from); at < word.length(); at++) {
      value = 10 * value + word.charAt(at) - '0';
      if (value > Limits.EXPONENT) {
        throw new BadInput(
            "the exponent of " + Text.quoted(word) + " is past the limit of " + Limits.EXPONENT);
      }
    }
    return word.charAt(from) == '-' ? -value : value;
  }

  private static int skipSign(String word, int at) {
    return at < word.length() && (word.charAt(at) == '-' || word.charAt(at) == '+') ? at + 1 : at;
  }

  private static long accumulate(long start, String word, int from, int to) {
    long value = start;
    for (int at = from; at < to; at++) {
      value = 10 * value + word.charAt(at) - '0';
    }
    return value;
  }

  private Literal shared(long digits, int exponent) {
    if (digits == 0) {
      return Literal.ZERO;
    }
    int slot = (int) (((31 * digits + exponent) * 0x9e3779b97f4a7c15L) >>> (64 - CACHE_BITS));
    Literal known = recent[slot];
    if (known == null || recentDigits[slot] != digits || known.exponent() != exponent) {
      known = Literal.decimal(BigInteger.valueOf(digits), exponent);
      recent[slot] = known;
      recentDigits[slot] = digits;
    }
    return known;
  }

  private static BadInput tooManyDigits() {
    return new BadInput("a number has more digits than the limit of " + Limits.DIGITS);
  }
}
