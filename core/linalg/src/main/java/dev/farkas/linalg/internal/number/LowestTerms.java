package dev.farkas.linalg.internal.number;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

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
    for (int from = 0; from < vector.size(); from += BATCH) {
      int to = Math.min(vector.size(), from + BATCH);
      BigInteger shared = denominator;
      if (denominator.bitLength() > LONG_DENOMINATOR_BITS) {
        BigInteger product = BigInteger.ONE;
        for (int i = from; i < to; i++) {
          product =
              vector.signum(i) == 0 ? product : modulus.multiply(product, vector.numerator(i));
        }
        shared = Gcd.of(product, denominator);
      }
      for (int i = from; i < to; i++) {
        if (vector.signum(i) == 0) {
          result.add(Ratio.ZERO);
          continue;
        }
        BigInteger gcd = Gcd.of(vector.numerator(i), shared);
        result.add(
            new Ratio(
                BigMath.divideExact(vector.numerator(i), gcd),
                BigMath.divideExact(denominator, gcd)));
      }
    }
    return result;
  }
}
