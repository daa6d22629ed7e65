package dev.farkas.solver.simplex;

import static dev.farkas.solver.simplex.Standing.AT_LOWER;
import static dev.farkas.solver.simplex.Standing.BASIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;
import org.apache.commons.numbers.fraction.BigFraction;

class ExactBasisTest {
  /** Minimises x + y where 2x + y ≥ 1 and ax + 3y ≥ 1. */
  private static ExactBasis basis(int a, Standing... standings) {
    ProgramBuilder builder = LinearProgram.builder();
    Variable x = builder.variable("x").atLeast(0);
    Variable y = builder.variable("y").atLeast(0);
    builder.constraint("first").plus(2, x).plus(y).atLeast(1);
    builder.constraint("second").plus(a, x).plus(3, y).atLeast(1);
    return new ExactBasis(new ExactForm(builder.minimize(x, y).build()), standings, () -> {});
  }

  @Example
  void solvesAnOptimalBasis() {
    ExactBasis.Vertex vertex = basis(1, BASIC, BASIC, AT_LOWER, AT_LOWER).vertex();
    RationalVector fifths = RationalVector.of(List.of(BigFraction.of(2, 5), BigFraction.of(1, 5)));
    assertEquals(fifths, vertex.point());
    assertEquals(fifths, vertex.duals().toVector(1));
    assertTrue(vertex.residuals().isOptimal());
  }

  @Example
  void tellsAFeasibleBasisFromAnOptimalOne() {
    Residuals residuals = basis(1, BASIC, AT_LOWER, BASIC, AT_LOWER).vertex().residuals();
    assertTrue(residuals.isFeasible());
    assertFalse(residuals.isOptimal());
  }

  @Example
  void repairsASingularBasis() {
    Standing[] repaired = basis(6, BASIC, BASIC, AT_LOWER, AT_LOWER).standing;
    assertEquals(1, Arrays.stream(repaired, 0, 2).filter(BASIC::equals).count());
    assertEquals(1, Arrays.stream(repaired, 2, 4).filter(BASIC::equals).count());
  }

  @Example
  void rejectsFalseCertificates() {
    ExactBasis basis = basis(1, AT_LOWER, AT_LOWER, BASIC, BASIC);
    assertEquals(Optional.empty(), basis.farkas(2, 1));
    assertEquals(Optional.empty(), basis.ray(0, 1));
  }
}
