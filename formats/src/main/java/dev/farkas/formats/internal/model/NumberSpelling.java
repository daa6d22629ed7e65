package dev.farkas.formats.internal.model;

import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.text.Digits;
import dev.farkas.formats.internal.text.Literal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** Spells the numbers of one model file: a decimal where one is exact, and else p/q. */
public final class NumberSpelling {
  /** The width of a number in fixed MPS, which is also where an exponent starts to help. */
  public static final int WIDTH = 12;

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** A denominator d as 10^decimals · rest / factor, where rest is prime to ten. */
  private record Split(int decimals, BigInteger factor, BigInteger rest) {}

  private final Map<BigInteger, Split> splits = new HashMap<>();
  private final Digits digits = new Digits();
  private boolean wroteQuotient;

  /** Returns the part of a positive denominator that no power of ten clears. */
  BigInteger nonDecimalPart(BigInteger denominator) {
    return splits.computeIfAbsent(denominator, NumberSpelling::split).rest;
  }

  public String of(SparseVector vector, int position) {
    return of(vector.numerator(position), vector.denominator());
  }

  public String of(BigFraction value) {
    Literal quotient = Literal.of(value);
    return of(quotient.digits(), quotient.divisor());
  }

  /** Spells a bound, side or range, where 1e30 would mean infinity but a quotient does not. */
  public String end(BigFraction value) {
    if (Draft.readsAsInfinity(value)) {
      wroteQuotient = true;
      return of(value) + "/1";
    }
    return of(value);
  }

  public void warnOfQuotients(Consumer<String> warnings) {
    if (wroteQuotient) {
      warnings.accept(
          "some numbers are written as p/q, which only exact solvers read;"
              + " --portable scales them away");
    }
  }

  public String of(BigInteger numerator, BigInteger denominator) {
    Split split = splits.computeIfAbsent(denominator, NumberSpelling::split);
    BigInteger[] parts = numerator.divideAndRemainder(split.rest);
    if (parts[1].signum() != 0) {
      wroteQuotient = true;
      return NumberText.of(numerator, denominator).exact();
    }
    if (numerator.signum() == 0) {
      return "0";
    }
    String sign = numerator.signum() < 0 ? "-" : "";
    String all = digits.of(parts[0].abs().multiply(split.factor));
    int end = all.length();
    while (all.charAt(end - 1) == '0') {
      end--;
    }
    return sign
        + decimal(all.substring(0, end), all.length() - end - split.decimals, sign.length());
  }

  /** Prefers the plain form, unless it is too wide and another is shorter. */
  private static String decimal(String digits, int exponent, int signWidth) {
    int point = digits.length() + exponent;
    if (exponent < 0 && point > 0) {
      return digits.substring(0, point) + "." + digits.substring(point);
    }
    int plainWidth = exponent >= 0 ? point : 2 - exponent;
    String scientific = digits + "e" + exponent;
    if (plainWidth + signWidth > WIDTH && scientific.length() < plainWidth - 1) {
      return scientific;
    }
    if (exponent >= 0) {
      return plainWidth + signWidth == WIDTH + 1 && scientific.length() < plainWidth
          ? scientific
          : digits + "0".repeat(exponent);
    }
    return (plainWidth + signWidth == WIDTH + 1 ? "." : "0.") + "0".repeat(-point) + digits;
  }

  private static Split split(BigInteger denominator) {
    int twos = denominator.getLowestSetBit();
    BigInteger rest = denominator.shiftRight(twos);
    int fives = 0;
    // Steps that double and halve keep a denominator such as 10^1000000 from taking 10^6 divisions.
    for (int step = 1; step > 0; ) {
      BigInteger[] parts = rest.divideAndRemainder(FIVE.pow(step));
      if (parts[1].signum() == 0) {
        rest = parts[0];
        fives += step;
        step *= 2;
      } else {
        step /= 2;
      }
    }
    int decimals = Math.max(twos, fives);
    return new Split(decimals, FIVE.pow(decimals - fives).shiftLeft(decimals - twos), rest);
  }

  /** Tells whether a bound or side can be written without a fraction bar. */
  boolean isPlain(Optional<BigFraction> end) {
    return end.isEmpty()
        || (!Draft.readsAsInfinity(end.get())
            && nonDecimalPart(end.get().getDenominator().abs()).equals(BigInteger.ONE));
  }
}
