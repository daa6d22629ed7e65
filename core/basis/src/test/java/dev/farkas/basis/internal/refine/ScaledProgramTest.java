package dev.farkas.basis.internal.refine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import dev.farkas.api.Variable;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.exact.Residuals;
import dev.farkas.basis.internal.exact.RowWeights;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.Tableaus;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import org.apache.commons.numbers.fraction.BigFraction;

/** Scaling, magnification and warm starts, on a program whose numbers are far beyond doubles. */
class ScaledProgramTest {
  private static final BigFraction HUGE = BigFraction.of(10).pow(1000);

  /**
   * Minimises x + y where 2x + y ≥ 1 and x + 3y ≥ 1, with x in huge units and a row in tiny ones.
   */
  private final ExactForm form = new ExactForm(program());

  private final ScaledProgram scaled = new ScaledProgram(form, 0, SolveContext.builder().build());

  private static LinearProgram program() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    Variable y = lp.variable("y").atLeast(0);
    lp.constraint("first").plus(HUGE.multiply(2), x).plus(y).atLeast(1);
    lp.constraint("second")
        .plus(x)
        .plus(HUGE.reciprocal().multiply(3), y)
        .atLeast(HUGE.reciprocal());
    return lp.minimize().plus(HUGE, x).plus(y).build();
  }

  private Residuals at(BigFraction x, BigFraction y) {
    return Residuals.at(
        form, RationalVector.of(List.of(x.divide(HUGE), y)), RowWeights.zero(form), () -> {});
  }

  private Residuals atOptimumLess(BigFraction shortfall) {
    return at(BigFraction.of(2, 5), BigFraction.of(1, 5).subtract(shortfall));
  }

  @Example
  void scalingBringsEveryNumberNearOne() {
    DoubleStream sizes =
        DoubleStream.concat(
            Arrays.stream(scaled.tableau.columns.value),
            DoubleStream.of(scaled.lower[2], scaled.lower[3], scaled.cost[0], scaled.cost[1]));
    assertTrue(sizes.map(Math::abs).allMatch(size -> size > 0.05 && size < 2048));
  }

  @Example
  void aWarmStartTakesTheVariablesOffTheirBounds() {
    FirstBasis.at(Start.at(form.program, atOptimumLess(BigFraction.ZERO).point)).install(scaled);
    assertArrayEquals(
        new BasisStatus[] {
          BasisStatus.BASIC, BasisStatus.BASIC, BasisStatus.AT_LOWER, BasisStatus.AT_LOWER
        },
        scaled.tableau.status);
  }

  @Example
  void magnificationMakesAMinuteViolationAboutOneAndLeadsBack() {
    Residuals residuals = atOptimumLess(BigFraction.of(10).pow(-400));
    assertEquals(4, residuals.faults());
    BasisStatus[] basis = {
      BasisStatus.BASIC, BasisStatus.BASIC, BasisStatus.AT_LOWER, BasisStatus.AT_LOWER
    };
    scaled.tableau.setBasis(basis);
    scaled.load(residuals, scaled.magnification().onFaults(residuals, basis, scaled.exponent));
    double worst = Math.max(scaled.lower[2], scaled.lower[3]);
    assertTrue(worst >= 1 && worst < 2);
    Tableaus.update(scaled.tableau);
    BigFraction error = scaled.point(scaled.tableau.values()).get(1).subtract(BigFraction.of(1, 5));
    assertTrue(error.abs().compareTo(BigFraction.of(10).pow(-410)) < 0);
  }
}
