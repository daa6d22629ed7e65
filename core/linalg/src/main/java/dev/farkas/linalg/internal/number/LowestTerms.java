package dev.farkas.linalg.internal.number;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reduces each entry of a vector. Whatever a numerator shares with the denominator also divides a
 * product of numerators, so one long gcd leaves only short ones for the whole batch.
 */
final class LowestTerms {
  private static final int BATCH = 16;
  private static final int LONG_DENOMINATOR_BITS = 2_000;

  private LowestTerms() {}

  static List<Ratio> of(RationalVector vector) {
    BigInteger denominator = vector.denominator();
    Modulus modulus = new Modulus(denominator);
    List<Ratio> result = new ArrayList<>(vector.size());
    Map<BigInteger, BigInteger> quotients = new HashMap<>();
    for (int from = 0; from < vector.size(); ) {
      int to = vector.size();
      BigInteger shared = denominator;
      if (denominator.bitLength() > LONG_DENOMINATOR_BITS) {
        BigInteger product = BigInteger.ONE;
        to = from;
        for (int factors = 0; factors < BATCH && to < vector.size(); to++) {
          if (vector.signum(to) != 0) {
            product = modulus.multiply(product, vector.numerator(to));
            factors++;
          }
        }
        shared = Gcd.of(product, denominator);
      }
      for (; from < to; from++) {
        result.add(reduce(vector.numerator(from), denominator, shared, quotients));
      }
    }
    return result;
  }

  private static Ratio reduce(
      BigInteger numerator,
      BigInteger denominator,
      BigInteger shared,
      Map<BigInteger, BigInteger> quotients) {
    if (numerator.signum() == 0) {
      return Ratio.ZERO;
    }
    BigInteger gcd = Gcd.of(numerator, shared);
    BigInteger below = quotients.get(gcd);
    if (below == null) {
      below = BigMath.divideExact(denominator, gcd);
      quotients.put(gcd, below);
    }
    return new Ratio(BigMath.divideExact(numerator, gcd), below);
  }
}
