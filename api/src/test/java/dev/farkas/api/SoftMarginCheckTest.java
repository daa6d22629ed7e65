package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.internal.number.Fractions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoftMarginCheckTest {
  /** At a cost of 1/4 both points fall short: w = 1/2, and any b from -1/2 to 1/2 is best. */
  private static final SvmProblem PAIR = SvmProblem.builder(1).add(true, 1).add(false, -1).build();

  private static RationalVector vector(String... values) {
    return RationalVector.of(Arrays.stream(values).map(Fractions::parse).toList());
  }

  private static SoftMarginOutcome.Optimal claim(
      String cost, String weight, String bias, String first, String second) {
    return new SoftMarginOutcome.Optimal(
        PAIR, Fractions.parse(cost), vector(weight), Fractions.parse(bias), vector(first, second));
  }

  @Test
  void acceptsTheOptimumAndReadsItOff() {
    SoftMarginOutcome.Optimal best = claim("1/4", "1/2", "1/2", "1/4", "1/4");
    assertEquals(Optional.empty(), Verifier.objection(PAIR, best));
    assertEquals(BigFraction.of(3, 8), best.objective());
    assertEquals(List.of(1), best.misclassified());
    assertEquals(List.of(0, 1), best.supportVectors());
    assertEquals(BigFraction.of(2), best.valueAt(RationalVector.of(3)));
    assertEquals(Optional.empty(), Verifier.objection(PAIR, claim("7", "1", "0", "1/2", "1/2")));
  }

  @ParameterizedTest
  @CsvSource({
    "1/4, 1, 0, 1/2, 1/2, exceeds the cost",
    "1/2, 1/2, 0, 1/4, 1/4, its multiplier is not the cost",
    "1/4, 1/2, 3/4, 1/4, 1/4, is not on its margin",
    "1/4, 1/3, 0, 1/4, 1/4, not the sum",
    "1/4, 1/2, 0, 1/4, 1/5, equal sums",
    "1/4, 1/2, 0, -1/4, -1/4, negative",
    "0, 0, 0, 0, 0, not positive"
  })
  void rejectsEachBrokenCondition(
      String cost, String weight, String bias, String first, String second, String why) {
    String objection =
        Verifier.objection(PAIR, claim(cost, weight, bias, first, second)).orElseThrow();
    assertTrue(objection.contains(why), objection);
  }
}
