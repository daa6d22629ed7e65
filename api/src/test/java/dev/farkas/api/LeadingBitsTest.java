package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** The verifier on long vectors, with faults of every size from the lowest bit up. */
class LeadingBitsTest {
  private static final BigInteger LONG = BigInteger.valueOf(3).pow(1500);

  /** Minimises x + y with the bound x ≥ 1, and the rows x ≥ 1 and weight · y ≥ weight. */
  private static LinearProgram program(BigFraction weight) {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(1);
    Variable y = lp.variable("y");
    lp.constraint("x").plus(x).atLeast(1);
    lp.constraint("y").plus(weight, y).atLeast(weight);
    return lp.minimize(x, y).build();
  }

  /** Returns (1, 1 / divisor) with so many units added to each long numerator. */
  private static RationalVector near(BigInteger first, BigInteger second, BigInteger divisor) {
    BigInteger denominator = LONG.multiply(divisor);
    return RationalVector.of(
        new BigInteger[] {denominator.add(first), LONG.add(second)}, denominator);
  }

  @Property(seed = "1", tries = 300)
  void seesEveryFaultAndNoOther(
      @ForAll @IntRange(max = 2370) int bit, @ForAll @IntRange(max = 600) int weightBits) {
    BigInteger weight = BigInteger.ONE.shiftLeft(weightBits).add(BigInteger.TWO);
    LinearProgram program = program(BigFraction.of(weight));
    BigInteger up = BigInteger.ONE.shiftLeft(bit);
    BigInteger down = up.negate();
    BigInteger none = BigInteger.ZERO;
    RationalVector point = near(none, none, BigInteger.ONE);
    assertTrue(
        Verifier.accepts(program, new Outcome.Optimal(program, point, near(none, none, weight))));
    // The reduced cost of x may lean on its lower bound; no other may be nonzero.
    assertTrue(
        Verifier.accepts(program, new Outcome.Optimal(program, point, near(down, none, weight))));
    for (RationalVector duals :
        List.of(near(up, none, weight), near(none, up, weight), near(none, down, weight))) {
      assertFalse(Verifier.accepts(program, new Outcome.Optimal(program, point, duals)));
    }
    for (BigInteger move : List.of(up, down)) {
      RationalVector moved = near(none, move, BigInteger.ONE);
      assertFalse(
          Verifier.accepts(program, new Outcome.Optimal(program, moved, near(none, none, weight))));
      assertEquals(
          move.signum() > 0,
          Verifier.accepts(
              program, new Outcome.Stopped(program, StopReason.STALLED, "", Optional.of(moved))));
    }
  }
}
