package dev.farkas.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Combination;
import dev.farkas.api.Constraint;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.Variable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ViprRecorderTest {
  private static final int COLUMNS = 40;

  /** Minimises the sum of bounded columns, above one row. */
  private static IntegerProgram program(Random random) {
    var ip = IntegerProgram.builder();
    Constraint row = ip.constraint("row").atLeast(1);
    for (int j = 0; j < COLUMNS; j++) {
      Variable x = ip.integer("x" + j).between(0, 1 + random.nextInt(9));
      row.plus(1L + random.nextInt(50), x);
      ip.objective().plus(x);
    }
    return ip.build();
  }

  /**
   * A chain of sums with weights of every kind and length, between steps that are never used. It
   * fills the recorder's buffer several times, and one step alone is longer than that.
   */
  @Test
  void theFileHasTheStepsThatAreUsedInLowestTermsAndVerifies() throws IOException {
    Random random = new Random(1);
    IntegerProgram program = program(random);
    StringWriter text = new StringWriter();
    int links = 400;
    try (ViprRecorder recorder = ViprRecorder.open()) {
      IntegerProof proof = new IntegerProof(program, recorder);
      Combination.Box box = (j, isLower) -> proof.bound(j, isLower).orElseThrow();
      Fact row = proof.side(0, true).orElseThrow();
      Fact last = proof.bound(0, true).orElseThrow();
      for (int k = 1; k <= links; k++) {
        Combination sum = new Combination().plus(1, last).within(box);
        sum.plus(Math.scalb(random.nextDouble(), -random.nextInt(k % 2 == 0 ? 9 : 99)), row);
        if (k % 7 == 0) {
          sum.plus(BigFraction.of(1, 1 + random.nextInt(12)), row);
        }
        sum.over(k % 5 == 0 ? BigInteger.TEN.pow(k / 10) : BigInteger.valueOf(1 + k % 3 * 2L));
        BigFraction side = BigFraction.of(-100_000L * k - 1, 3);
        last = proof.combine(Inequality.atLeast(proof.cost(), side), sum);
        BigInteger unused = BigInteger.ONE.shiftLeft(k == 200 ? 3_000_000 : 20_000);
        proof.assume(Inequality.atLeast(proof.cost(), BigFraction.of(unused)));
      }
      proof.conclude(last);
      IntegerOutcome outcome = proof.outcome(IntegerOutcome.Reason.GAP, "the proof leaves a gap");
      recorder.write(outcome, new StringWriter());
      recorder.write(outcome, text);

      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      Vipr.Verdict verdict = Vipr.check(program, new ByteArrayInputStream(bytes), "proof");
      assertEquals(new Vipr.Verdict(Optional.of(outcome), Optional.empty()), verdict);
    }
    assertTrue(text.toString().contains("DER " + (links + 1) + "\n"));
    Pattern.compile("(\\d+)/(\\d+)")
        .matcher(text.toString())
        .results()
        .forEach(
            fraction -> {
              BigInteger below = new BigInteger(fraction.group(2));
              assertNotEquals(BigInteger.ONE, below);
              assertEquals(BigInteger.ONE, below.gcd(new BigInteger(fraction.group(1))));
            });
  }
}
