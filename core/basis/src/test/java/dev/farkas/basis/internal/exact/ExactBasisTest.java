package dev.farkas.basis.internal.exact;

import static dev.farkas.basis.internal.tableau.BasisStatus.AT_LOWER;
import static dev.farkas.basis.internal.tableau.BasisStatus.BASIC;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Variable;
import dev.farkas.basis.internal.tableau.BasisStatus;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Example;
import org.apache.commons.numbers.fraction.BigFraction;

class ExactBasisTest {
  /** Minimises x + y where 2x + y ≥ 1 and ax + 3y ≥ 1. */
  private static ExactBasis basis(int a, BasisStatus... statuses) {
    ProgramBuilder builder = LinearProgram.builder();
    Variable x = builder.variable("x").atLeast(0);
    Variable y = builder.variable("y").atLeast(0);
    builder.constraint("first").plus(2, x).plus(y).atLeast(1);
    builder.constraint("second").plus(a, x).plus(3, y).atLeast(1);
    return new ExactBasis(new ExactForm(builder.minimize(x, y).build()), statuses, () -> {});
  }

  @Example
  void solvesAnOptimalBasis() {
    ExactBasis basis = basis(1, BASIC, BASIC, AT_LOWER, AT_LOWER);
    ExactBasis.Vertex vertex = basis.vertex();
    RationalVector fifths = RationalVector.of(List.of(BigFraction.of(2, 5), BigFraction.of(1, 5)));
    assertEquals(fifths, vertex.point());
    assertEquals(fifths, basis.duals());
    assertEquals(0, vertex.residuals().faults());
  }

  @Example
  void tellsAFeasibleBasisFromAnOptimalOne() {
    Residuals residuals = basis(1, BASIC, AT_LOWER, BASIC, AT_LOWER).vertex().residuals();
    assertTrue(residuals.isFeasible());
    assertTrue(residuals.faults() > 0);
  }

  @Example
  void repairsASingularBasis() {
    BasisStatus[] repaired = basis(6, BASIC, BASIC, AT_LOWER, AT_LOWER).status;
    assertEquals(1, Arrays.stream(repaired, 0, 2).filter(BASIC::equals).count());
    assertEquals(1, Arrays.stream(repaired, 2, 4).filter(BASIC::equals).count());
  }

  @Example
  void aSumOfRowsProvesWhatNoSingleOneDoes() {
    ProgramBuilder builder = LinearProgram.builder();
    Variable x = builder.variable("x");
    builder.constraint("low").plus(BigFraction.of(1, 3), x).atLeast(1);
    builder.constraint("high").plus(BigFraction.of(1, 2), x).atMost(-1);
    BasisStatus[] logical = {BasisStatus.AT_ZERO, BASIC, BASIC};
    ExactBasis basis = new ExactBasis(new ExactForm(builder.build()), logical, () -> {});
    assertEquals(Optional.empty(), basis.farkas(Map.of(1, BigInteger.ONE)));
    assertTrue(
        basis.farkas(Map.of(1, BigInteger.valueOf(3), 2, BigInteger.valueOf(-2))).isPresent());
  }

  @Example
  void givesTheSignsOfATableauRow() {
    // x = (3·first - second) / 5
    assertArrayEquals(
        new int[] {0, 0, 1, -1}, basis(1, BASIC, BASIC, AT_LOWER, AT_LOWER).rowSigns(0));
  }

  @Example
  void rejectsFalseCertificates() {
    ExactBasis basis = basis(1, AT_LOWER, AT_LOWER, BASIC, BASIC);
    assertEquals(Optional.empty(), basis.farkas(Map.of(2, BigInteger.ONE)));
    assertEquals(Optional.empty(), basis.ray(0, 1));
  }
}
