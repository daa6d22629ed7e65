package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ProgramBuilderTest {
  private final ProgramBuilder lp = LinearProgram.builder();
  private final Variable x = lp.variable("x").atLeast(0).atMost("7/2");
  private final Variable y = lp.variable("y");

  @Test
  void everyKindOfNumberIsTakenExactly() {
    lp.constraint("r")
        .plus(2, x)
        .minus("0.1", x)
        .plus(new BigDecimal("1E+2"), y)
        .minus(BigFraction.of(1, -3), y)
        .atLeast(new BigDecimal("-0.25"))
        .atMost(4);
    lp.constraint("e").plus(x).minus(x).equalTo("1e1");
    assertEquals(
        "maximize 1 x + -1 y + 1/2; r: 19/10 x + 301/3 y in [-1/4, 4]; e: 0 in [10, 10];"
            + " x in [0, 7/2]; y in [-inf, inf]",
        lp.maximize(x).minus(y).plus("0.5").build().toString());
  }

  @Test
  void betweenSetsBothEnds() {
    Interval expected = y.atLeast(-1).atMost(2).interval();
    assertEquals(expected, x.between(-1, 2).interval());
    assertEquals(expected, x.equalTo(0).between("-1.0", "4/2").interval());
    assertEquals(expected, x.equalTo(0).between(new BigDecimal(-1), new BigDecimal(2)).interval());
  }

  @Test
  void aBuiltProgramIsOutOfReach() {
    Constraint row = lp.constraint("r").plus(x);
    LinearProgram program = lp.minimize(x).build();
    String before = program.toString();
    row.plus(y).atMost(1);
    x.equalTo(2);
    lp.objective().plus(y).plus(1, y, y);
    assertEquals(before, program.toString());
    assertNotEquals(program, lp.build());
    assertThrows(UnsupportedOperationException.class, () -> program.rows().clear());
  }

  @Test
  void toBuilderKeepsEverything() {
    lp.name("p").constraint("r").plus("2/3", x).atLeast(1);
    LinearProgram program =
        lp.maximize(y).plus(-1, x, x).plus(1, x, y).plus(-1, y, y).plus(3).build();
    ProgramBuilder copy = program.toBuilder();
    assertEquals(program, copy.build());
    assertEquals(program.hashCode(), copy.build().hashCode());
    copy.constraintNamed("r").plus(copy.variableNamed("y"));
    assertEquals(2, copy.build().row("r").orElseThrow().coefficients().nonzeros());
    assertEquals(Optional.empty(), program.column("r"));
  }

  @Test
  void theFormIsTheNarrowest() {
    assertEquals(Form.SYSTEM, lp.minimize(x).minus(x).plus(5).build().form());
    assertEquals(Form.LINEAR, lp.minimize(x).plus(1, x, y).plus(-1, y, x).build().form());
    assertEquals(Form.QUADRATIC, lp.minimize().plus(1, x, x).build().form());
    assertTrue(Form.LINEAR.includes(Form.SYSTEM) && !Form.LINEAR.includes(Form.QUADRATIC));
  }

  @Test
  void theObjectiveHasAllItsParts() {
    LinearProgram program =
        lp.minimize().plus("1/2", x).plus(3, x, x).plus(2, x, y).plus(1, y, y).plus(-7).build();
    RationalVector point = RationalVector.of(List.of(BigFraction.of(1, 3), BigFraction.of(-2)));
    assertEquals(BigFraction.of(-23, 6), program.objectiveAt(point));
  }

  @Test
  void misuseIsNamed() {
    Variable foreign = LinearProgram.builder().variable("z");
    refused("already a variable named 'x'", () -> lp.variable("x"));
    refused("needs a name", () -> lp.constraint(""));
    refused("no constraint named 'x'", () -> lp.constraintNamed("x"));
    refused("'z' belongs to another builder", () -> lp.minimize(foreign));
    refused("'1,5' is not a decimal", () -> x.atMost("1,5"));
    SparseVector beyond = SparseVector.builder().add(2, BigFraction.ONE).build();
    refused("column index 2", () -> lp.constraint("r").plus(beyond));
  }

  @Test
  void aStartCarriesOverByName() {
    lp.constraint("r");
    Outcome outcome =
        new Outcome.Optimal(lp.build(), RationalVector.of(1, 2), RationalVector.of(5));
    ProgramBuilder other = LinearProgram.builder();
    other.variable("new");
    other.variable("y");
    other.constraint("new");
    other.constraint("r");
    Start start = Start.from(outcome).orElseThrow();
    assertEquals(RationalVector.of(0, 2), start.pointFor(other.build()));
    assertEquals(Optional.of(RationalVector.of(0, 5)), start.dualsFor(other.build()));
    assertEquals(
        Optional.empty(), Start.from(new Outcome.Infeasible(lp.build(), RationalVector.of(1))));
    refused("size", () -> Start.at(lp.build(), RationalVector.of(1)));
  }

  private static void refused(String cause, Executable misuse) {
    String message = assertThrows(IllegalArgumentException.class, misuse).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
