package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The integer faces of the builder, the objective, the outcome and the start. */
class IntegerModelTest {
  private static final BigFraction HALF = BigFraction.of(1, 2);
  private static final BigDecimal TENTH = new BigDecimal("0.1");

  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final Variable x = ip.integer("x");
  private final Variable y = ip.variable("y");

  /** Returns the objective 5x + 0 after an edit, as its terms and its constant. */
  private String after(UnaryOperator<IntegerObjective> edit) {
    LinearProgram built = edit.apply(ip.minimize().plus(5, x)).build().relaxation();
    return built.cost() + " " + RationalVector.of(List.of(built.constant()));
  }

  @Test
  void everySpellingOfANumberAddsSubtractsOrReplaces() {
    assertEquals(
        "{0: 119/15, 1: 1} (0)",
        after(sum -> sum.plus(HALF, x).plus(2, x).plus(TENTH, x).plus("1/3", x).plus(y)));
    assertEquals(
        "{0: 31/15, 1: -1} (0)",
        after(sum -> sum.minus(HALF, x).minus(2, x).minus(TENTH, x).minus("1/3", x).minus(y)));
    assertEquals("{0: 5} (44/15)", after(sum -> sum.plus(HALF).plus(2).plus(TENTH).plus("1/3")));
    assertEquals("{0: 1/2, 1: 2} (0)", after(sum -> sum.set(HALF, x).set(2, y)));
    assertEquals("{0: 1/10, 1: 1/3} (0)", after(sum -> sum.set(TENTH, x).set("1/3", y)));
  }

  @Test
  void theBuilderNamesFindsAndRemoves() {
    Constraint kept = ip.constraint("kept").plus(x);
    ip.name("plan").remove(ip.constraint("dropped"));
    assertSame(kept, ip.constraintNamed("kept"));
    assertThrows(IllegalArgumentException.class, () -> ip.constraintNamed("dropped"));
    LinearProgram built = ip.build().relaxation();
    assertEquals("plan", built.name());
    assertEquals(List.of("kept"), built.rows().stream().map(Row::name).toList());
  }

  @Test
  void programsAreEqualJustWithTheSameIntegers() {
    IntegerProgram program = ip.build();
    assertEquals(program, ip.build());
    assertEquals(program.hashCode(), ip.build().hashCode());
    assertNotEquals(program, IntegerProgram.of(program.relaxation(), List.of("y")));
  }

  @Test
  void aHandleReadsItsValueOffAnOutcome() {
    IntegerProgram program = ip.build();
    RationalVector point = RationalVector.of(3, 4);
    assertEquals(BigFraction.of(4), new IntegerOutcome.Optimal(program, point).value(y));
    IntegerOutcome.Stopped stopped =
        new IntegerOutcome.Stopped(
            program, IntegerOutcome.Reason.GAP, "", Optional.of(point), Optional.empty());
    assertEquals(Optional.of(BigFraction.of(3)), stopped.value(x));
  }

  @Test
  void aStartTakesHandles() {
    assertEquals(
        Map.of("x", HALF, "y", BigFraction.of(1, 10)),
        IntegerStart.builder().set(x, HALF).set(y, 0.1).build().values());
  }
}
