package dev.farkas.interior.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.dense.Dense;
import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StartingPointTest {
  private static Iterate start(RoundedProgram program, double width) {
    KktSystem system = new KktSystem(program, () -> false, () -> {});
    return StartingPoint.of(program, new FiniteBounds(program), system, width);
  }

  @Property(tries = 20, seed = "1")
  void itIsInteriorAndMeetsTheRows(@ForAll long seed, @ForAll boolean quadratic) {
    RoundedProgram program = PlantedProgram.rounded(seed, quadratic);
    Iterate start = start(program, 1);
    // Three times over: two lone bounds and two boxes.
    assertEquals(3 * 6, start.slack.length);
    assertTrue(Arrays.stream(start.slack).allMatch(slack -> slack >= 0.5));
    assertTrue(Arrays.stream(start.multiplier).allMatch(multiplier -> multiplier >= 0.5));
    KktResiduals residuals = new KktResiduals(program, new FiniteBounds(program));
    residuals.measure(start);
    assertEquals(0, Dense.largest(residuals.row), 1e-6);
  }

  @Example
  void aWiderStartRaisesTheProductsByTheCubeOfItsWidth() {
    RoundedProgram program = PlantedProgram.rounded(1, false);
    assertEquals(1000, start(program, 10).meanProduct() / start(program, 1).meanProduct(), 1e-6);
  }
}
