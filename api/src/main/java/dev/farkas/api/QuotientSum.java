package dev.farkas.api;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** A sum of quotients, grouped by their positive denominators so that adding takes no gcd. */
final class QuotientSum {
  private final Map<BigInteger, BigInteger> byDenominator = new HashMap<>();

  void add(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() != 0) {
      byDenominator.put(
          denominator, numerator.add(byDenominator.getOrDefault(denominator, BigInteger.ZERO)));
    }
  }

  int signum() {
    return numeratorOver(commonDenominator()).signum();
  }

  BigFraction toFraction() {
    return toQuotient().get(0);
  }

  /** Returns the sum as a vector of one entry, which takes no gcd. */
  RationalVector toQuotient() {
    BigInteger common = commonDenominator();
    return RationalVector.of(new BigInteger[] {numeratorOver(common)}, common);
  }

  private BigInteger commonDenominator() {
    BigInteger common = BigInteger.ONE;
    for (BigInteger denominator : byDenominator.keySet()) {
      common = Fractions.lcm(common, denominator);
    }
    return common;
  }

  private BigInteger numeratorOver(BigInteger common) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<BigInteger, BigInteger> group : byDenominator.entrySet()) {
      sum = sum.add(group.getValue().multiply(common.divide(group.getKey())));
    }
    return sum;
  }
}
