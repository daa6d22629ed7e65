package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.linear.RowsAndColumns;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FromDoubleTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({
    "0.1, 1/10, 1/10",
    "-0.75, -3/4, -3/4",
    "0.30000000000000004, 0.30000000000000004, 3/10",
    "0.3333333333333333, 0.3333333333333333, 1/3",
    "9007199254740991, 9007199254740991, 9007199254740991",
    "-0.0, 0, 0",
    "2.9999999999999996, 2.9999999999999996, 3"
  })
  void eachRuleReadsItsOwnNumber(double value, String printed, String simplest) {
    assertEquals(Fractions.parse(printed), FromDouble.asPrinted().number(value));
    assertEquals(Fractions.parse(simplest), FromDouble.simplest().number(value));
    assertEquals(Fractions.of(new BigDecimal(value)), FromDouble.asStored().number(value));
  }

  @Test
  void theShortestDecimalDoesNotDependOnTheJavaVersion() {
    assertEquals(Fractions.parse("2e23"), FromDouble.asPrinted().number(2e23));
    assertEquals(Fractions.parse("5e-324"), FromDouble.asPrinted().number(Double.MIN_VALUE));
  }

  @Property(seed = "1", tries = 300)
  void everyDoubleComesBack(@ForAll long bits, @ForAll boolean subnormal) {
    double value = Double.longBitsToDouble(subnormal ? bits >>> 12 : bits & ~(1L << 52)) + 0.0;
    for (FromDouble rule : List.of(FromDouble.asPrinted(), FromDouble.asStored())) {
      assertEquals(value, RationalVector.of(List.of(rule.number(value))).toDoubles()[0]);
    }
    assertEquals(
        value,
        FromDouble.simplest().number(value).doubleValue(),
        1.2e-15 * Math.abs(value) + Double.MIN_VALUE);
  }

  @Property(seed = "2", tries = 300)
  void shortFractionsAreRecovered(
      @ForAll @IntRange(min = -99_999, max = 99_999) int top,
      @ForAll @IntRange(min = 1, max = 99_999) int bottom) {
    assertEquals(BigFraction.of(top, bottom), FromDouble.simplest().number((double) top / bottom));
  }

  @Property(seed = "3", tries = 300)
  void quotientsRoundToTheNearestDouble(
      @ForAll long top,
      @ForAll @LongRange(min = 1) long bottom,
      @ForAll @IntRange(min = -1150, max = 1100) int power) {
    BigInteger above = BigInteger.valueOf(top).shiftLeft(Math.max(0, power));
    BigInteger below = BigInteger.valueOf(bottom).shiftLeft(Math.max(0, -power));
    double expected =
        Double.parseDouble(
            new BigDecimal(above).divide(new BigDecimal(below), new MathContext(900)).toString());
    assertEquals(expected, RationalVector.of(new BigInteger[] {above}, below).toDoubles()[0], 0);
  }

  @Test
  void arraysMakeAProgram() {
    FromDouble read = FromDouble.asPrinted();
    ProgramBuilder lp = LinearProgram.builder();
    read.variables(lp, "x", new double[] {0, -INFINITY}, new double[] {INFINITY, 0.5});
    read.constraints(
        lp, "r", new double[][] {{0, 0.1}}, new double[] {-INFINITY}, new double[] {0.3});
    LinearProgram program = lp.maximize().plus(read.terms(new double[] {1, 2.5})).build();
    assertEquals("[-inf, 1/2]", program.column("x1").orElseThrow().bounds().toString());
    assertEquals("{1: 1/10}", program.row("r0").orElseThrow().coefficients().toString());
    assertEquals("{0: 1, 1: 5/2}", program.cost().toString());
  }

  @Test
  void whatIsNoNumberIsRefusedWithItsPlace() {
    FromDouble read = FromDouble.asStored();
    ProgramBuilder lp = LinearProgram.builder();
    lp.variable("x");
    double[] two = {1, 1};
    refused(
        "r1: entry 0: NaN is not a finite number",
        () -> read.constraints(lp, "r", new double[][] {{1}, {Double.NaN}}, two, two));
    refused(
        "r0: there are 2 entries for 1 variables",
        () -> read.constraints(lp, "r", new double[][] {two, two}, two, two));
    refused(
        "y1: the lower end: Infinity is not a finite number",
        () -> read.variables(lp, "y", new double[] {0, INFINITY}, two));
    assertEquals(1, RowsAndColumns.count(lp.build()));
  }

  private static void refused(String message, Runnable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call::run).getMessage());
  }
}
