package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.internal.number.Fractions;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Test
  void theFractionLibraryOrdersNegatives() {
    assertTrue(BigFraction.of(-2).compareTo(BigFraction.of(-1)) < 0);
    assertTrue(BigFraction.of(2, -1).compareTo(BigFraction.of(-1)) < 0);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1/10", "2e-3, 1/500", "1.5E2, 150", "4/-6, -2/3", "' 0.5 / 0.25 ', 2", "-0, 0"})
  void textIsReadExactly(String text, String value) {
    assertEquals(value, Fractions.text(Fractions.parse(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "1/0", "0/0", "1/2/3", "1,5", "NaN", "1e999999999"})
  void badTextIsRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> Fractions.parse(text));
  }

  @Test
  void intervalsCompareValuesWhateverTheSignsOfTheirParts() {
    Interval point = Interval.between(BigFraction.of(1, -2), BigFraction.of(-1, 2));
    assertTrue(point.isPoint());
    assertFalse(point.isEmpty());
    assertEquals("[-1/2, -1/2]", point.toString());
    assertTrue(Interval.between(BigFraction.of(-1), BigFraction.of(-2)).isEmpty());
    assertFalse(Interval.FREE.isPoint());
  }

  @Property(seed = "1", tries = 200)
  void aVectorIsItsValues(
      @ForAll @Size(max = 5) List<Integer> tops, @ForAll @IntRange(min = 1, max = 99) int bottom) {
    List<BigFraction> values = tops.stream().map(top -> BigFraction.of(top, -bottom)).toList();
    RationalVector vector = RationalVector.of(values);
    BigInteger[] tripled = vector.numerators();
    Arrays.setAll(tripled, i -> tripled[i].multiply(BigInteger.valueOf(3)));
    RationalVector same =
        RationalVector.of(tripled, vector.denominator().multiply(BigInteger.valueOf(3)));
    assertEquals(vector, same);
    assertEquals(vector.hashCode(), same.hashCode());
    for (int i = 0; i < values.size(); i++) {
      assertEquals(values.get(i), same.get(i));
      assertEquals(values.get(i).signum(), same.signum(i));
    }
  }

  @Property(seed = "2", tries = 300)
  void sparseTermsAddUp(@ForAll @Size(max = 12) List<@IntRange(max = 59) Integer> terms) {
    SparseVector.Builder builder = SparseVector.builder();
    BigFraction[] sums = {BigFraction.ZERO, BigFraction.ZERO, BigFraction.ZERO};
    for (int term : terms) {
      BigFraction value = BigFraction.of(term % 5 - 2, term % 4 + 1);
      sums[term % 3] = sums[term % 3].add(value);
      if (term < 30) {
        builder.add(term % 3, value);
      } else {
        builder.add(SparseVector.builder().add(term % 3, value).build());
      }
    }
    SparseVector sum = builder.build();
    assertEquals(Arrays.stream(sums).filter(value -> !value.isZero()).count(), sum.nonzeros());
    for (int j = 0; j < sums.length; j++) {
      assertEquals(sums[j], sum.coefficient(new Column(j, "x", Interval.FREE)));
    }
    assertEquals(sums[0].subtract(sums[2].multiply(2)), sum.dot(RationalVector.of(1, 0, -2)));
  }

  @Test
  void vectorsAndMatricesCopyTheirArrays() {
    BigInteger[] row = {BigInteger.ONE};
    double[] doubles = {1};
    RationalVector vector = RationalVector.of(row, BigInteger.ONE);
    IntegerMatrix integers = IntegerMatrix.of(1, new BigInteger[][] {row});
    DoubleMatrix rounded = DoubleMatrix.of(1, new double[][] {doubles});
    row[0] = BigInteger.TEN;
    doubles[0] = 10;
    vector.numerators()[0] = BigInteger.TEN;
    integers.row(0)[0] = BigInteger.TEN;
    rounded.row(0)[0] = 10;
    assertEquals(RationalVector.of(1), vector);
    assertNotEquals(RationalVector.of(1, 0), vector);
    assertEquals(IntegerMatrix.of(1, new long[][] {{1}}), integers);
    assertEquals(1, rounded.get(0, 0));
  }

  @Test
  void malformedVectorsAndMatricesAreRefused() {
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    assertThrows(refusal, () -> RationalVector.of(new BigInteger[0], BigInteger.ZERO));
    assertThrows(refusal, () -> SparseVector.builder().add(-1, BigFraction.ONE));
    assertThrows(refusal, () -> IntegerMatrix.of(2, new long[][] {{1, 2}, {3}}));
    assertThrows(refusal, () -> IntegerMatrix.of(-1, new long[0][]));
    assertThrows(refusal, () -> DoubleMatrix.of(1, new double[][] {{Double.NaN}}));
  }

  @Test
  void equalMatricesHashAlike() {
    assertEquals(
        IntegerMatrix.of(1, new long[][] {{10}}).hashCode(),
        IntegerMatrix.of(1, new BigInteger[][] {{BigInteger.TEN}}).hashCode());
  }
}
