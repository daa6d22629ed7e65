package dev.farkas.linalg.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.RationalVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class DoublesTest {
  @Property(seed = "1", tries = 300)
  void quotientIsCloseAtAnyScale(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger num = Numbers.upTo(3_000, random);
    BigInteger den = Numbers.upTo(3_000, random).setBit(0);
    int shift = den.bitLength() - num.bitLength();
    BigDecimal top = new BigDecimal(num.shiftLeft(Math.max(0, shift)));
    BigDecimal bottom = new BigDecimal(den.shiftLeft(Math.max(0, -shift)));
    double expected = top.divide(bottom, MathContext.DECIMAL128).doubleValue();
    assertEquals(expected, Doubles.quotient(num, den, shift), 3 * Math.ulp(expected));
  }

  @Test
  void onlyTheResultOverflows() {
    BigInteger huge = BigInteger.TEN.pow(5_000);
    assertEquals(Double.NEGATIVE_INFINITY, Doubles.quotient(huge.negate(), BigInteger.ONE));
    assertEquals(0, Doubles.quotient(BigInteger.ONE, huge));
    assertEquals(-0.75, Doubles.of(BigFraction.of(3, -4)));
  }

  @Test
  void exactLosesNothing() {
    double[] values = {0, -0.1, 3, Double.MIN_VALUE, -Double.MAX_VALUE, 1e-310};
    RationalVector vector = Doubles.exact(values);
    for (int i = 0; i < values.length; i++) {
      BigDecimal scaled = new BigDecimal(values[i]).multiply(new BigDecimal(vector.denominator()));
      assertEquals(scaled.toBigIntegerExact(), vector.numerator(i));
    }
    assertThrows(IllegalArgumentException.class, () -> Doubles.exact(new double[] {Double.NaN}));
  }

  @Test
  void exactAppliesPowersBeyondTheRangeOfDoubles() {
    RationalVector vector = Doubles.exact(new double[] {1.5, -4}, i -> i == 0 ? -5000 : 5000);
    assertEquals(BigInteger.ONE.shiftLeft(5001), vector.denominator());
    assertEquals(BigInteger.valueOf(3), vector.numerator(0));
    assertEquals(BigInteger.ONE.shiftLeft(10_003).negate(), vector.numerator(1));
  }
}
