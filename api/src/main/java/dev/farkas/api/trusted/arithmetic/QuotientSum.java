package dev.farkas.api.trusted.arithmetic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** A sum of quotients, grouped by their denominators so that adding takes no gcd. */
public final class QuotientSum {
  private final Map<BigInteger, BigInteger> byDenominator = new HashMap<>();

  /** Adds a quotient whose denominator is positive. */
  public void add(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() != 0) {
      byDenominator.put(
          denominator, numerator.add(byDenominator.getOrDefault(denominator, BigInteger.ZERO)));
    }
  }

  public Quotient total() {
    BigInteger common = BigInteger.ONE;
    for (BigInteger denominator : byDenominator.keySet()) {
      common = Integers.lcm(common, denominator);
    }
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<BigInteger, BigInteger> group : byDenominator.entrySet()) {
      sum = sum.add(group.getValue().multiply(common.divide(group.getKey())));
    }
    return new Quotient(sum, common);
  }
}
