package dev.farkas.linalg.internal.number;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.linalg.internal.exact.IntegerRow;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BigMathTest {
  @Property(seed = "1", tries = 400)
  void transformMultipliesLikeBigInteger(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger a = Numbers.upTo(200_000, random);
    BigInteger b = Numbers.upTo(200_000, random);
    assertEquals(a.multiply(b), FftProduct.of(a, b));
    assertEquals(a.multiply(b), BigMath.multiply(a, b));
  }

  @Test
  void transformIsExactWhenItIsFullOfTheLargestDigits() {
    for (int[] shape : new int[][] {{18, 512}, {17, 2048}, {16, 8192}, {15, 32768}}) {
      String digit = "0" + "1".repeat(shape[0] - 1);
      for (int count = shape[1] - 4; count <= shape[1]; count++) {
        BigInteger a = BigInteger.ONE.shiftLeft(shape[0] * count).subtract(BigInteger.ONE);
        a = a.divide(BigInteger.valueOf((1L << shape[0]) - 1)).multiply(new BigInteger(digit, 2));
        assertEquals(a.multiply(a).negate(), FftProduct.of(a, a.negate()));
      }
    }
  }

  @Property(seed = "2", tries = 300)
  void dividesLikeBigInteger(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger b = Numbers.of(1 + random.nextInt(20_000), random).setBit(random.nextInt(70));
    BigInteger quotient = Numbers.of(random.nextInt(30_000), random);
    BigInteger a = quotient.multiply(b).add(Numbers.upTo(20_000, random));
    assertArrayEquals(a.divideAndRemainder(b), BigMath.divideAndRemainder(a, b));
    assertEquals(quotient, BigMath.divideExact(quotient.multiply(b), b));
  }

  @Property(seed = "3", tries = 200)
  void oneDivisorServesQuotientsOfAnyLength(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger b = Numbers.upTo(5_000, random).setBit(random.nextInt(70));
    ExactDivisor divisor = new ExactDivisor(b);
    for (int k = 0; k < 8; k++) {
      BigInteger quotient = Numbers.upTo(10_000, random);
      assertEquals(quotient, divisor.divide(quotient.multiply(b)));
    }
  }

  @Property(seed = "4", tries = 200)
  void dotIsTheSumOfProducts(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger[] a = Numbers.vector(6, random.nextInt(3), random);
    BigInteger[] b = Numbers.vector(6, random.nextInt(200), random);
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    assertEquals(sum, BigMath.dot(a, b));
    assertEquals(sum, IntegerRow.ofDense(a).dot(b));
  }
}
