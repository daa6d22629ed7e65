package dev.farkas.linalg.internal.number;

import java.math.BigInteger;
import java.util.Random;

/** Random integers for tests, with the long runs of equal bits that upset carries. */
public final class Numbers {
  private Numbers() {}

  /** Returns a number of either sign, with a length spread evenly on a logarithmic scale. */
  public static BigInteger upTo(int bits, Random random) {
    return of((int) Math.pow(bits, random.nextDouble()), random);
  }

  public static BigInteger of(int bits, Random random) {
    BigInteger power = BigInteger.ONE.shiftLeft(bits);
    BigInteger size =
        switch (random.nextInt(12)) {
          case 0 -> power;
          case 1 -> power.subtract(BigInteger.ONE);
          case 2 -> power.subtract(new BigInteger(bits / 2, random));
          case 3 -> new BigInteger(bits / 2, random).shiftLeft(bits / 2);
          default -> new BigInteger(bits, random);
        };
    return random.nextBoolean() ? size : size.negate();
  }

  public static BigInteger[] vector(int size, int bits, Random random) {
    BigInteger[] values = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      values[i] = of(bits, random);
    }
    return values;
  }
}
