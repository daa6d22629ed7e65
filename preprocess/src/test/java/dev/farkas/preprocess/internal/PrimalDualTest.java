package dev.farkas.preprocess.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.testkit.PreprocessorContract;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PrimalDualTest implements PreprocessorContract {
  @Override
  public Preprocessor preprocessor() {
    return new Reformulation.PrimalDual();
  }

  @Property
  void anOptimumTakesOneSolve(@ForAll("optimalProgram") Outcome known) {
    assertEquals(1, Derived.by(new Reformulation.PrimalDual(), known.program()).size());
  }

  @Example
  void standardFormGivesTheTextbookSystem() {
    var lp = LinearProgram.builder();
    var x = lp.variable("x").atLeast(0);
    lp.constraint("r").plus(2, x).atMost(5);
    List<LinearProgram> derived =
        Derived.by(new Reformulation.PrimalDual(), lp.maximize().plus(3, x).build());
    assertEquals(
        List.of(
            "{0: -2} [-5, inf]",
            "{0: 1} [0, inf]",
            "{1: 1} [0, inf]",
            "{1: 2} [3, inf]",
            "{0: 3, 1: -5} [0, inf]"),
        derived.get(0).rows().stream().map(row -> row.coefficients() + " " + row.sides()).toList());
  }
}
