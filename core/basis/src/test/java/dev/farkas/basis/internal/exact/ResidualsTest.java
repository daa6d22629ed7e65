package dev.farkas.basis.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Variable;
import dev.farkas.linalg.internal.number.Doubles;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ResidualsTest {
  private static final BigInteger LONG = BigInteger.valueOf(3).pow(1500);

  /** The dual is 1/7 less a part of any size, down to the last bit of its long denominator. */
  @Property(seed = "1", tries = 200)
  void aReducedCostIsAccurateHoweverMuchCancels(@ForAll @IntRange(max = 2370) int bit) {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    lp.constraint("r").plus(7, x).atLeast(0);
    ExactForm form = new ExactForm(lp.minimize(x).build());
    BigInteger part = BigInteger.ONE.shiftLeft(bit);
    RationalVector dual =
        RationalVector.of(
            new BigInteger[] {LONG.subtract(part)}, LONG.multiply(BigInteger.valueOf(7)));
    Residuals residuals =
        Residuals.at(form, RationalVector.zeros(1), RowWeights.of(form, dual, 1), () -> {});
    int shift = LONG.bitLength() - bit;
    assertEquals(
        Doubles.quotient(part, LONG, shift), residuals.reducedCost.scaled(0, shift), 1e-14);
  }
}
