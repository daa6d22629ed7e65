package dev.farkas.linalg.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

class RatioTest {
  @Property(tries = 300, seed = "1")
  void agreesWithBigFraction(
      @ForAll @IntRange(min = -40, max = 40) int a,
      @ForAll @IntRange(min = 1, max = 40) int b,
      @ForAll @IntRange(min = -40, max = 40) int c,
      @ForAll @IntRange(min = 1, max = 40) int d) {
    Ratio x = new Ratio(BigInteger.valueOf(a), BigInteger.valueOf(b));
    Ratio y = new Ratio(BigInteger.valueOf(c), BigInteger.valueOf(d));
    assertEquals(BigFraction.of(a * d + c * b, b * d), x.plus(y).toFraction());
    assertEquals(BigFraction.of(a * c, b * d), x.times(y).toFraction());
    assertEquals(a * d < c * b, x.isLess(y));
    if (c != 0) {
      assertEquals(BigFraction.of(a * d, b * c), x.over(y).toFraction());
      assertEquals(1, x.over(y).denominator().signum());
    }
  }

  @Example
  void aVectorTakesTheLeastCommonDenominator() {
    Ratio[] numbers = {
      Ratio.of(BigFraction.of(1, 4)),
      Ratio.ZERO,
      Ratio.of(BigFraction.of(-5, 6)),
      Ratio.of(BigFraction.of(1, 2))
    };
    RationalVector vector = Ratio.toVector(numbers, () -> {});
    assertEquals(BigInteger.valueOf(12), vector.denominator());
    assertEquals("[3, 0, -10, 6]", Arrays.toString(vector.numerators()));
  }
}
