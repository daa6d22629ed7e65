package dev.farkas.cli;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Notices an optimum that rests on a bound such as 1e20, which many tools write for infinity. */
final class InfinityHint {
  private static final BigInteger SUSPECT = BigInteger.TEN.pow(20);

  /** No tool means infinity by a number that a double cannot hold. */
  private static final int MOST_BITS = 1024;

  private static final int MOST_SIGNIFICANT_DIGITS = 2;

  private InfinityHint() {}

  static Optional<String> of(Outcome.Optimal optimal) {
    RationalVector point = optimal.point();
    for (Column column : optimal.program().columns()) {
      for (BigInteger end : suspects(column.bounds())) {
        if (point.numerator(column.index()).equals(end.multiply(point.denominator()))) {
          return Optional.of(hint("bound", end, column.name()));
        }
      }
    }
    for (Row row : optimal.program().rows()) {
      for (BigInteger end : suspects(row.sides())) {
        BigInteger scale = point.denominator().multiply(row.coefficients().denominator());
        if (row.coefficients().dotNumerator(point).equals(end.multiply(scale))) {
          return Optional.of(hint("side", end, row.name()));
        }
      }
    }
    return Optional.empty();
  }

  private static List<BigInteger> suspects(Interval interval) {
    List<BigInteger> ends = new ArrayList<>(0);
    if (isHugeAndRound(interval.lower(), -1)) {
      ends.add(interval.lower().orElseThrow().getNumerator());
    }
    if (isHugeAndRound(interval.upper(), 1)) {
      ends.add(interval.upper().orElseThrow().getNumerator());
    }
    return ends;
  }

  private static boolean isHugeAndRound(Optional<BigFraction> end, int sign) {
    if (end.isEmpty()
        || end.get().signum() != sign
        || !end.get().getDenominator().equals(BigInteger.ONE)) {
      return false;
    }
    BigInteger size = end.get().getNumerator().abs();
    return size.compareTo(SUSPECT) >= 0
        && size.bitLength() <= MOST_BITS
        && size.toString().chars().skip(MOST_SIGNIFICANT_DIGITS).allMatch(digit -> digit == '0');
  }

  private static String hint(String kind, BigInteger end, String name) {
    return "Note: the optimum rests on the %s %s of %s.\nIf that stands for infinity, add --infinity %s."
        .formatted(kind, decimal(end), Text.quoted(name), decimal(end.abs()));
  }

  private static String decimal(BigInteger value) {
    return NumberText.of(value, BigInteger.ONE).decimal();
  }
}
