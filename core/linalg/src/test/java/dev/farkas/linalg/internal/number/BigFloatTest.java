package dev.farkas.linalg.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BigFloatTest {
  private static final int BITS = 200;

  private static BigFloat wide(Ratio value) {
    return BigFloat.of(value.numerator(), value.denominator(), BITS);
  }

  private static Ratio any(Random random) {
    BigInteger top = new BigInteger(1 + random.nextInt(600), random).add(BigInteger.ONE);
    return new Ratio(
        random.nextBoolean() ? top : top.negate(),
        new BigInteger(1 + random.nextInt(600), random).add(BigInteger.ONE));
  }

  /** The same to the accuracy claimed, and told from a number that differs well within it. */
  private static void assertAgrees(Ratio exact, BigFloat computed) {
    assertEquals(exact.signum(), computed.signum());
    assertEquals(0, computed.minus(wide(exact)).signum());
    Ratio nearby = exact.plus(exact.times(Ratio.powerOfTwo(4 - computed.accuracy())));
    assertEquals(-exact.signum(), computed.minus(wide(nearby)).signum());
  }

  @Property(tries = 500, seed = "1")
  void agreesWithFractions(@ForAll long seed) {
    Random random = new Random(seed);
    Ratio a = any(random);
    Ratio b = any(random);
    assertAgrees(a.times(b), wide(a).times(wide(b)));
    assertAgrees(a.over(b), wide(a).over(wide(b)));
    assertAgrees(a.plus(b), wide(a).plus(wide(b)));
    assertAgrees(a.minus(b), wide(a).minus(wide(b)));
    assertEquals(Doubles.log2(a.numerator()) - Doubles.log2(a.denominator()), wide(a).log2(), 1e-9);
  }

  @Example
  void cancellationCostsAccuracyAndAtLastLeavesZero() {
    Ratio third = new Ratio(BigInteger.ONE, BigInteger.valueOf(3));
    BigFloat gap = wide(third.plus(Ratio.powerOfTwo(-150))).minus(wide(third));
    assertEquals(-150, gap.log2(), 1e-9);
    assertTrue(gap.accuracy() > 45 && gap.accuracy() < 55);
    assertSame(BigFloat.ZERO, wide(third.plus(Ratio.powerOfTwo(-210))).minus(wide(third)));
  }

  @Example
  void termsOfAnyDistanceAdd() {
    BigFloat one = BigFloat.of(BigInteger.ONE, BITS);
    assertEquals(0, one.plus(BigFloat.scaled(-1, -10_000_000_000L, BITS)).log2());
  }
}
