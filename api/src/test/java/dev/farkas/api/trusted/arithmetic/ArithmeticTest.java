package dev.farkas.api.trusted.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.Draws;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Every operation, with its short cuts, beside plain integers and the library's fractions. */
class ArithmeticTest {
  private static BigFraction fraction(Draws draws) {
    BigInteger below = draws.integer(draws.between(1, 70));
    return draws.oneIn(2) || below.signum() == 0
        ? draws.small()
        : BigFraction.of(draws.integer(70), below);
  }

  private static Quotient unreduced(BigFraction value, Draws draws) {
    BigInteger factor = BigInteger.valueOf(draws.between(1, 3) * (draws.oneIn(2) ? 1L : -1L));
    return new Quotient(
        value.getNumerator().multiply(factor), value.getDenominator().multiply(factor));
  }

  @Property(seed = "1", tries = 500)
  void quotientsAgreeWithFractions(@ForAll long seed) {
    Draws draws = new Draws(seed);
    BigFraction x = fraction(draws);
    BigFraction y = draws.oneIn(5) ? x : fraction(draws);
    Quotient a = unreduced(x, draws);
    Quotient b = Quotient.of(y);

    assertEquals(x.signum(), a.signum());
    assertEquals(x.subtract(y).signum(), a.compare(b));
    assertEquals(x.add(y), a.plus(b).toFraction());
    assertEquals(x.subtract(y), a.minus(b).toFraction());
    assertEquals(x.multiply(y), a.times(b).toFraction());
    assertEquals(x.negate(), a.signed(-1).signed(1).toFraction());
    if (y.signum() == 0) {
      assertThrows(ArithmeticException.class, () -> a.over(b));
    } else {
      assertEquals(x.divide(y), a.over(b).toFraction());
    }
    assertEquals(x.getDenominator().abs(), a.reduced().denominator());
    assertEquals(x.getDenominator().abs().equals(BigInteger.ONE), a.isInteger());
    assertEquals(
        x.bigDecimalValue(0, RoundingMode.CEILING).toBigInteger(), a.ceiling().numerator());
    assertEquals(BigInteger.ONE, a.ceiling().denominator());
    assertEquals(RationalVector.of(List.of(x)).toString(), "(" + a + ")");
  }

  @Property(seed = "2", tries = 500)
  void aDoubleIsTakenExactly(@ForAll long seed) {
    Draws draws = new Draws(seed);
    double value =
        Math.scalb(draws.integer(draws.between(1, 53)).doubleValue(), draws.between(-1100, 960));
    Quotient exact = Quotient.of(value);
    assertEquals(
        0,
        new BigDecimal(value)
            .multiply(new BigDecimal(exact.denominator()))
            .compareTo(new BigDecimal(exact.numerator())));
    assertTrue(value == 0 || exact.equals(exact.reduced()));
  }

  @Property(seed = "3", tries = 200)
  void aSumIsOverTheLeastMultipleOfItsDenominators(@ForAll long seed) {
    Draws draws = new Draws(seed);
    QuotientSum sum = new QuotientSum();
    BigFraction expected = BigFraction.ZERO;
    for (int k = draws.between(0, 8); k > 0; k--) {
      int numerator = draws.between(-3, 3);
      int denominator = numerator == 0 ? 7 : draws.between(1, 6);
      sum.add(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
      expected = expected.add(BigFraction.of(numerator, denominator));
    }
    assertEquals(expected, sum.total().toFraction());
    assertEquals(0, 60 % sum.total().denominator().intValueExact());
  }

  @Property(seed = "4", tries = 500)
  void integersAgreeWithThePlainOperations(@ForAll long seed) {
    Draws draws = new Draws(seed);
    BigInteger shared = draws.integer(draws.oneIn(2) ? 0 : 900).abs().max(BigInteger.ONE);
    BigInteger a = shared.multiply(BigInteger.valueOf(draws.between(1, 12)));
    BigInteger b = shared.multiply(BigInteger.valueOf(draws.between(1, 12)));
    assertEquals(a.multiply(b).divide(a.gcd(b)), Integers.lcm(a, b));
    assertEquals(a.gcd(b), Integers.evidentDivisor(a, b));
    BigInteger coefficient = BigInteger.valueOf(draws.between(-2, 2));
    assertEquals(a.add(coefficient.multiply(b)), Integers.plusProduct(a, coefficient, b));
  }

  /** Neighbours among Fibonacci's numbers take one division for each place in the series. */
  @Example
  void aDivisorThatTakesOverTwoHundredDivisionsIsNotSought() {
    BigInteger smaller = BigInteger.valueOf(7);
    BigInteger larger = BigInteger.valueOf(14);
    for (int divisions = 1; divisions < 205; divisions++) {
      assertEquals(divisions <= 200 ? 7 : 1, Integers.evidentDivisor(larger, smaller).intValue());
      larger = larger.add(smaller);
      smaller = larger.subtract(smaller);
    }
  }

  @Property(seed = "5", tries = 300)
  void vectorsAgreeWithFractionsInAnySpelling(@ForAll long seed) {
    Draws draws = new Draws(seed);
    int size = draws.between(0, 3);
    List<List<BigFraction>> values = Stream.generate(() -> draws.smalls(size)).limit(3).toList();
    List<SparseVector> rows = values.stream().map(draws::sparse).toList();
    RationalVector point = draws.dense(values.get(1));
    assertEquals(
        Draws.dot(values.get(0), values.get(1)), Vectors.dot(rows.get(0), point).toFraction());
    assertEquals(values.get(0).equals(values.get(1)), Vectors.same(rows.get(0), rows.get(1)));
    assertTrue(Vectors.same(rows.get(0), draws.sparse(values.get(0))));
    assertTrue(Vectors.same(rows.get(0), rows.get(0)));
    assertFalse(Vectors.same(Draws.terms(1, 0), Draws.terms(0, 1)));

    List<BigFraction> weights = draws.smalls(3);
    List<BigFraction> expected = Draws.zeros(size);
    for (int i = 0; i < 3; i++) {
      expected = Draws.plus(expected, weights.get(i), values.get(i));
    }
    AtomicInteger checkpoints = new AtomicInteger();
    RationalVector sum =
        Vectors.combination(
            rows::get, draws.dense(weights), size, j -> j != 1, checkpoints::incrementAndGet);
    for (int j = 0; j < size; j++) {
      assertEquals(j == 1 ? BigFraction.ZERO : expected.get(j), Vectors.entry(sum, j).toFraction());
    }
    assertEquals(weights.stream().filter(w -> w.signum() != 0).count(), checkpoints.get());
  }
}
