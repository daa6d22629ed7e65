package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.internal.number.Fractions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Each false claim breaks one condition and keeps those checked before it. */
class SvmCheckTest {
  private static final SvmProblem APART = apart().build();
  private static final SvmProblem MIXED = apart().add(false, "3.5").build();

  private static SvmProblem.Builder apart() {
    return SvmProblem.builder(1).add(false, 1).add(true, 3).add(true, 4);
  }

  @Test
  void acceptsTheWidestSeparator() {
    SvmOutcome.Separable widest = separator(APART, "1", "-2", "1/2 1/2 0");
    assertEquals(Optional.empty(), Verifier.objection(APART, widest));
    assertEquals(List.of(0, 1), widest.supportVectors());
    assertEquals(BigFraction.of(-3, 2), widest.valueAt(vector("1/2")));
  }

  @Test
  void theMarginIsOneOverTheLengthOfTheWeights() {
    SvmOutcome.Separable claim = separator(APART, "3/7 4/7", "0", "1");
    assertEquals(BigFraction.of(49, 25), claim.marginSquared());
    assertEquals(0, new BigDecimal("1.4").compareTo(claim.margin()));
  }

  @Test
  void rejectsEveryOtherSeparator() {
    rejects("2 multipliers for 3", separator(APART, "1", "-2", "1/2 1/2"));
    rejects("point 3 is negative", separator(APART, "1", "-2", "1 2 -1"));
    rejects("all multipliers are zero", separator(APART, "0", "0", "0 0 0"));
    rejects("equal sums", separator(APART, "1", "-2", "2 1 0"));
    rejects("2 weights for 1", separator(APART, "1 0", "-2", "1/2 1/2 0"));
    rejects("point 2 is on the wrong side", separator(APART, "1/2", "-3/2", "1/4 1/4 0"));
    rejects("point 2 has a multiplier", separator(APART, "2", "-3", "1 1 0"));
    rejects("not the sum", separator(APART, "1", "-2", "1 1 0"));
    rejects("origin", separator(apart().throughOrigin(true).build(), "1", "-2", "1/2 1/2 0"));
  }

  @Test
  void checksACommonPoint() {
    SvmOutcome.Inseparable proof = new SvmOutcome.Inseparable(MIXED, vector("0 3 3 6"));
    assertEquals(Optional.empty(), Verifier.objection(MIXED, proof));
    assertEquals(vector("7/2"), proof.commonPoint());
    rejects("no common point", new SvmOutcome.Inseparable(MIXED, vector("0 1 0 1")));
    rejects("equal sums", new SvmOutcome.Inseparable(APART, vector("3 1 0")));
    SvmProblem origin = apart().throughOrigin(true).build();
    assertEquals(
        Optional.empty(),
        Verifier.objection(origin, new SvmOutcome.Inseparable(origin, vector("3 1 0"))));
  }

  private static void rejects(String why, SvmOutcome claim) {
    String objection = Verifier.objection(claim.problem(), claim).orElseThrow();
    assertTrue(objection.contains(why), objection);
  }

  private static SvmOutcome.Separable separator(
      SvmProblem problem, String weights, String bias, String multipliers) {
    return new SvmOutcome.Separable(
        problem, vector(weights), Fractions.parse(bias), vector(multipliers));
  }

  private static RationalVector vector(String entries) {
    return RationalVector.of(List.of(entries.split(" ")).stream().map(Fractions::parse).toList());
  }

  @Test
  void aProblemTakesDecimalsAndPrintsItsPoints() {
    SvmProblem.Builder points =
        SvmProblem.builder(1).add(true, new BigDecimal[] {new BigDecimal("0.1")});
    assertEquals("[{0: 1/10}, {0: -2}], positive at {0}", points.add(false, -2).build().toString());
  }
}
