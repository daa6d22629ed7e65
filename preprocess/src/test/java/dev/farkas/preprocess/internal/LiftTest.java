package dev.farkas.preprocess.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Preprocessor;
import dev.farkas.testkit.PreprocessorContract;
import net.jqwik.api.Example;

class LiftTest implements PreprocessorContract {
  @Override
  public Preprocessor preprocessor() {
    return new Reformulation.Lift();
  }

  @Example
  void liftsEveryEndAndAvoidsTheUsersNames() {
    var lp = LinearProgram.builder();
    var t = lp.variable("t").atLeast(1);
    lp.constraint("t").plus(2, t).atMost(5);
    assertEquals(
        "minimize 1 t'; t.upper: -2 t + 1 t' in [-5, inf]; t.lower: 1 t + 1 t' in [1, inf];"
            + " t.lower': 1 t' in [0, inf]; t in [-inf, inf]; t' in [-inf, inf]",
        Derived.by(new Reformulation.Lift(), lp.build()).get(0).toString());
  }

  @Example
  void neverDropsAnObjective() {
    var lp = LinearProgram.builder();
    LinearProgram program = lp.minimize(lp.variable("x")).build();
    assertThrows(
        IllegalArgumentException.class, () -> Derived.by(new Reformulation.Lift(), program));
  }
}
