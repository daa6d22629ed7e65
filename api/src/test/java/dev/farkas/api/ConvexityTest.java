package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ConvexityTest {
  /** Sylvester: a symmetric matrix is semidefinite if no principal minor is negative. */
  @Property(seed = "1", tries = 2000)
  void agreesWithThePrincipalMinors(
      @ForAll @Size(3) List<@IntRange(max = 5) Integer> diagonal,
      @ForAll @Size(3) List<@IntRange(min = -3, max = 3) Integer> across,
      @ForAll Sense sense) {
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> v = List.of(lp.variable("a"), lp.variable("b"), lp.variable("c"));
    Objective objective = lp.optimize(sense);
    boolean semidefinite = true;
    int determinant =
        diagonal.get(0) * diagonal.get(1) * diagonal.get(2)
            + 2 * across.get(0) * across.get(1) * across.get(2);
    for (int k = 0; k < 3; k++) {
      int i = (k + 1) % 3;
      int j = (k + 2) % 3;
      objective.plus(sense.sign() * diagonal.get(k), v.get(k), v.get(k));
      objective.plus(sense.sign() * 2 * across.get(k), v.get(i), v.get(j));
      semidefinite &= diagonal.get(i) * diagonal.get(j) >= across.get(k) * across.get(k);
      determinant -= diagonal.get(k) * across.get(k) * across.get(k);
    }
    assertEquals(semidefinite && determinant >= 0, builds(lp));
  }

  @Test
  void aHairOfConcavityIsRefusedWithTheReason() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    Variable y = lp.variable("y");
    lp.minimize().plus(1, x, x).plus(4, x, y).plus(4, y, y);
    assertTrue(builds(lp));
    lp.objective().plus("-1e-40", y, y);
    assertEquals(
        "the objective is not convex: it curves downward along a direction that changes 'y'",
        assertThrows(IllegalArgumentException.class, lp::build).getMessage());
  }

  private static boolean builds(ProgramBuilder lp) {
    try {
      lp.build();
      return true;
    } catch (IllegalArgumentException refusal) {
      return false;
    }
  }
}
