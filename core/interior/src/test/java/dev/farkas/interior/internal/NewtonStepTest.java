package dev.farkas.interior.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.dense.Dense;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NewtonStepTest {
  /** The residuals are linear in the iterate, and the products are so to the first order. */
  @Property(tries = 20, seed = "1")
  void aStepRemovesItsShareOfEachResidualAndAimsAtTheTargets(
      @ForAll long seed, @ForAll boolean quadratic) {
    Random random = new Random(seed);
    RoundedProgram program = PlantedProgram.rounded(seed, quadratic);
    FiniteBounds bounds = new FiniteBounds(program);
    NewtonStep newton =
        new NewtonStep(program, bounds, new KktSystem(program, () -> false, () -> {}));
    Iterate at = new Iterate(program, bounds);
    Arrays.setAll(at.value, j -> program.isFixed(j) ? program.lower[j] : random.nextGaussian());
    Arrays.setAll(at.slack, k -> random.nextDouble(0.1, 10));
    Arrays.setAll(at.multiplier, k -> random.nextDouble(0.1, 10));
    // The first row has no sides, and so no dual.
    Arrays.setAll(at.dual, i -> i == 0 ? 0 : random.nextGaussian());
    KktResiduals before = new KktResiduals(program, bounds);
    before.measure(at);
    double[] target = random.doubles(bounds.count).toArray();
    Iterate direction = new Iterate(program, bounds);
    newton.factor(at);
    newton.solve(at, before, target, direction);

    for (int k = 0; k < bounds.count; k++) {
      double secondOrder = direction.slack[k] * direction.multiplier[k];
      assertEquals(target[k], at.product(k, direction, new Iterate.Step(1, 1)) - secondOrder, 1e-6);
    }
    at.advance(direction, new Iterate.Step(0.75, 0.75));
    KktResiduals after = new KktResiduals(program, bounds);
    after.measure(at);
    assertQuartered(before.row, after.row);
    assertQuartered(before.bound, after.bound);
    assertQuartered(before.reducedCost, after.reducedCost);
  }

  private static void assertQuartered(double[] before, double[] after) {
    assertTrue(Dense.largest(before) > 0.1);
    assertArrayEquals(Arrays.stream(before).map(x -> x / 4).toArray(), after, 1e-6);
  }

  @Example
  void eachSideStepsItsShareOfTheWayToItsOwnBoundary() {
    RoundedProgram program = PlantedProgram.rounded(1, false);
    FiniteBounds bounds = new FiniteBounds(program);
    Iterate at = new Iterate(program, bounds);
    Arrays.fill(at.slack, 2);
    Arrays.fill(at.multiplier, 2);
    Iterate direction = new Iterate(program, bounds);
    direction.slack[0] = -4;
    direction.slack[1] = -8;
    direction.slack[2] = 100;
    direction.multiplier[1] = -0.5;
    assertEquals(new Iterate.Step(0.125, 1), at.stepAlong(direction, 0.5));
  }
}
