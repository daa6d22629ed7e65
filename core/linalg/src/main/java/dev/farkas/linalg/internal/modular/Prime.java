package dev.farkas.linalg.internal.modular;

import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.sparse.Field;
import java.math.BigInteger;

/** Arithmetic modulo a prime below 2^28, on residues between about -p/2 and p/2. */
public final class Prime implements Field {
  public static final int BITS = 28;

  /** A long holds the sum of this many products of residues. */
  public static final int PRODUCTS_PER_SUM = 256;

  /** Well away from 2^28, so that it divides no number that people like to write. */
  private static final Prime FIRST = new Prime(268_399_993);

  public final int value;
  private final double reciprocal;
  private final BigInteger big;

  private Prime(int value) {
    this.value = value;
    reciprocal = 1.0 / value;
    big = BigInteger.valueOf(value);
  }

  /** Returns another prime for each attempt, counted from 0. */
  public static Prime of(int attempt) {
    if (attempt < 0) {
      throw new IllegalArgumentException("the attempt " + attempt + " is negative");
    }
    int candidate = FIRST.value;
    for (int found = 0; found < attempt; found += isOddPrime(candidate) ? 1 : 0) {
      candidate -= 2;
    }
    return attempt == 0 ? FIRST : new Prime(candidate);
  }

  private static boolean isOddPrime(int odd) {
    for (int divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a residue that is exactly congruent: rounding can only put it 2^12 beyond ±p/2. */
  public int reduce(long number) {
    return (int) (number - Doubles.nearestLong((double) number * reciprocal) * value);
  }

  public int reduce(BigInteger number) {
    return reduce((number.bitLength() < Long.SIZE ? number : number.remainder(big)).longValue());
  }

  public int multiply(int a, int b) {
    return reduce((long) a * b);
  }

  @Override
  public double reciprocal(double x) {
    return invert((int) x);
  }

  @Override
  public double subtractProduct(double x, double a, double b) {
    return reduce(((long) x) - ((long) a) * ((long) b));
  }

  /** Returns the inverse of a nonzero residue. */
  public int invert(int residue) {
    int remainder = value;
    int next = residue;
    int cofactor = 0;
    int nextCofactor = 1;
    while (next != 0) {
      int quotient = remainder / next;
      int rest = remainder - quotient * next;
      int restCofactor = cofactor - quotient * nextCofactor;
      remainder = next;
      next = rest;
      cofactor = nextCofactor;
      nextCofactor = restCofactor;
    }
    return multiply(cofactor, remainder);
  }
}
