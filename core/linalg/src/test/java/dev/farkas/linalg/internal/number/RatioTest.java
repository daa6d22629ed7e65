package dev.farkas.linalg.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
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
}
