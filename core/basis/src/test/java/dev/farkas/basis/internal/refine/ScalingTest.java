package dev.farkas.basis.internal.refine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Variable;
import dev.farkas.basis.internal.exact.ExactForm;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.junit.jupiter.api.Test;

class ScalingTest {
  /**
   * Scales that grow fourfold from each stage to the next would balance the matrix, and nothing
   * else.
   */
  @Test
  void scalesDoNotDriftAlongAChain() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable last = lp.variable("x0").atLeast(0);
    for (int k = 1; k <= 100; k++) {
      Variable next = lp.variable("x" + k).atLeast(0);
      lp.constraint("r" + k).plus(1, next).plus(-4, last).atLeast(1);
      lp.objective().plus(next);
      last = next;
    }
    IntSummaryStatistics exponents =
        Arrays.stream(new Scaling(new ExactForm(lp.build())).exponents(0, () -> {}))
            .summaryStatistics();
    assertTrue(exponents.getMax() - exponents.getMin() <= 4, exponents::toString);
  }

  @Test
  void aSteepSquareShrinksTheUnitOfItsColumn() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    Variable y = lp.variable("y");
    lp.constraint("r").plus(x).plus(y).atLeast(1);
    lp.objective().plus(1L << 40, x, x).plus(1, y, y);
    Scaling scaling = new Scaling(new ExactForm(lp.build()));
    assertArrayEquals(new int[3], scaling.exponents(0, () -> {}));
    Scaling.Quadratic scales = scaling.withHessian(0, () -> {});
    assertEquals(-21, scales.objective());
    assertArrayEquals(new int[] {-10, 0, 0}, scales.exponent());
  }
}
