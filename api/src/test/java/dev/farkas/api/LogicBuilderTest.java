package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.trusted.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The integer builder's logical constraints, functions and lazy rows. */
class LogicBuilderTest {
  private static final RationalVector TWO_POINTS = RationalVector.of(0, 1);

  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final Variable spare = ip.variable("spare");
  private final Variable b = ip.binary("b");
  private final Variable n = ip.integer("n");
  private final Variable x = ip.variable("x");

  private static void refuses(String why, Executable call) {
    assertEquals(why, assertThrows(IllegalArgumentException.class, call).getMessage());
  }

  private static Interval between(long lower, long upper) {
    return Interval.between(BigFraction.of(lower), BigFraction.of(upper));
  }

  /** Each makes another program. */
  private List<Consumer<IntegerProgramBuilder>> additions() {
    LazyRows none = point -> {};
    return List.of(
        to -> to.indicator("when", b, true).plus(x).atMost(1),
        to -> to.indicator("when", b, false).plus(x).atMost(1),
        to -> to.sos1("set", n, x, b),
        to -> to.sos2("set", n, x, b),
        to -> to.sos2("set", x, n, b),
        to -> to.semiContinuous("f").between(1, 3),
        to -> to.semiContinuous("f").between(2, 3),
        to -> to.semiInteger("f").between(2, 3),
        to -> to.abs("f", x),
        to -> to.min("f", b, x),
        to -> to.max("f", b, x),
        to -> to.product("f", b, x),
        to -> to.piecewise("f", x, TWO_POINTS, TWO_POINTS),
        to -> to.piecewise("f", x, TWO_POINTS, RationalVector.of(0, 2)),
        to -> to.lazyRows(none),
        to -> to.lazyRows(point -> {}));
  }

  @Test
  void aProgramEqualsItsRoundTripAndNoOther() {
    List<IntegerProgram> earlier = new ArrayList<>(List.of(ip.build()));
    for (Consumer<IntegerProgramBuilder> addition : additions()) {
      IntegerProgramBuilder builder = ip.build().toBuilder();
      addition.accept(builder);
      IntegerProgram program = builder.build();
      assertNotEquals(program.hasLogic(), program.hasLazyRows());
      assertEquals(program, program.toBuilder().build());
      assertEquals(program.hashCode(), program.toBuilder().build().hashCode());
      assertFalse(earlier.contains(program), program::toString);
      earlier.add(program);
    }
  }

  @Test
  void removingAnEarlierVariableRenumbersEveryConstraint() {
    for (Consumer<IntegerProgramBuilder> addition : additions()) {
      IntegerProgramBuilder before = ip.build().toBuilder().remove(spare);
      IntegerProgramBuilder after = ip.build().toBuilder();
      addition.accept(before);
      addition.accept(after);
      assertEquals(before.build(), after.build().toBuilder().remove(spare).build());
      assertEquals(before.build(), after.remove(spare).build());
    }
  }

  @Test
  void aProgramListsAndPrintsThemAsWritten() {
    Constraint when = ip.indicator("when", b, false).plus(2, x).plus(spare).between(1, 2);
    ip.sos2("set", x, spare, n).semiContinuous("lot").between(2, 3);
    IntegerProgram program = ip.build();
    assertSame(when, ip.constraintNamed("when"));
    assertEquals(List.of(), program.relaxation().rows());
    assertEquals(
        List.of(new Indicator("when", 1, false, Draws.terms(1, 0, 0, 2), between(1, 2))),
        program.indicators());
    assertEquals(List.of(new SpecialOrderedSet("set", 2, List.of(3, 0, 2))), program.sets());
    assertEquals(Map.of(4, between(2, 3)), program.semiContinuous());
    assertFalse(program.hasFunctions());
    ip.max("top", n, x);
    assertTrue(ip.build().hasFunctions());
    assertEquals(
        List.of(
            "when: if b = 0 then {0: 1, 3: 2} in [1, 2]",
            "set: SOS2 [x, spare, n]",
            "lot is 0 or in [2, 3]",
            "top = maximum of [n, x]"),
        ip.build().toString().lines().skip(2).toList());
  }

  @Test
  void theBoundsOfASemiContinuousColumnSpanItsRangeAndZero() {
    ip.allowZero(x);
    Map.of(
            between(2, 3), between(0, 3),
            between(-3, -2), between(-3, 0),
            between(-1, 1), between(-1, 1),
            between(3, 2), between(0, 0),
            Interval.atLeast(BigFraction.ONE), Interval.atLeast(BigFraction.ZERO))
        .forEach(
            (range, span) -> {
              x.within(range);
              assertEquals(span, ip.build().relaxation().columns().get(x.index()).bounds());
            });
  }

  @Test
  void aFunctionIsAnIntegerJustIfItsOperandsAre() {
    ip.abs("abs", n);
    ip.min("min", n, b);
    ip.product("product", b, n);
    ip.max("mixed", n, x);
    ip.piecewise("curve", n, TWO_POINTS, TWO_POINTS);
    assertEquals(List.of("b", "n", "abs", "min", "product"), ip.build().integerNames());
  }

  @Test
  void aRefusedConstraintIsNamedAndAddsNothing() {
    ip.constraint("row");
    ip.indicator("when", b, true);
    IntegerProgram before = ip.sos1("set", x).build();
    refuses("there is already a constraint named 'row'", () -> ip.indicator("row", b, true));
    refuses("there is already a constraint named 'when'", () -> ip.indicator("when", b, false));
    refuses("there is already a constraint named 'when'", () -> ip.constraint("when"));
    refuses("a constraint needs a name", () -> ip.indicator("", b, true));
    refuses("there is already a set named 'set'", () -> ip.sos2("set", n));
    refuses("a set needs a name", () -> ip.sos1("", n));
    refuses("the set 'twice' has 'n' twice", () -> ip.sos2("twice", n, x, n));
    refuses("there is no set named 'other'", () -> ip.removeSet("other"));
    refuses("the minimum 'f' needs an operand", () -> ip.min("f"));
    refuses("there is already a variable named 'x'", () -> ip.abs("x", n));
    refuses("there is already a variable named 'x'", () -> ip.semiInteger("x"));
    String needs = "the function 'f' needs two or more breakpoints and as many values, and has ";
    RationalVector one = RationalVector.of(1);
    refuses(needs + "1 and 1", () -> ip.piecewise("f", x, one, one));
    refuses(needs + "2 and 1", () -> ip.piecewise("f", x, TWO_POINTS, one));
    refuses(
        "the function 'f' has the breakpoint 0 after the larger 1",
        () -> ip.piecewise("f", x, RationalVector.of(1, 0), TWO_POINTS));
    Variable foreign = IntegerProgram.builder().binary("b");
    for (Executable use :
        List.<Executable>of(
            () -> ip.indicator("f", foreign, true),
            () -> ip.sos1("f", x, foreign),
            () -> ip.allowZero(foreign),
            () -> ip.max("f", x, foreign),
            () -> ip.piecewise("f", foreign, TWO_POINTS, TWO_POINTS))) {
      refuses("variable 'b' belongs to another builder", use);
    }
    assertEquals(before, ip.build());
  }

  @Test
  void aBinaryMustBeOneByTheTimeOfBuilding() {
    ip.indicator("when", n, true);
    String needs = "the indicator 'when' needs a binary variable, and 'n' is an integer in ";
    for (Interval wide : List.of(Interval.FREE, between(0, 2), between(-1, 1))) {
      n.within(wide);
      refuses(needs + wide, ip::build);
    }
    n.between(0, 1);
    assertEquals(1, ip.build().indicators().size());
    ip.product("f", x.between(0, 1), n);
    refuses("the product 'f' needs a binary variable, and 'x' is continuous in [0, 1]", ip::build);
  }

  @Test
  void aVariableGoesOnlyAfterWhatNeedsIt() {
    Constraint when = ip.indicator("when", b, true).plus(spare).plus(x);
    Variable top = ip.sos1("set", n).max("top", x, x);
    ip.remove(ip.allowZero(spare));
    assertEquals(Draws.terms(0, 0, 1), ip.build().indicators().get(0).coefficients());
    refuses("the indicator 'when' needs the variable 'b'; remove that first", () -> ip.remove(b));
    refuses("the set 'set' needs the variable 'n'; remove that first", () -> ip.remove(n));
    refuses(
        "the definition of 'top' needs the variable 'x'; remove that first", () -> ip.remove(x));
    ip.remove(when).removeSet("set").remove(top).remove(b).remove(n).remove(x);
    assertEquals(IntegerProgram.builder().build(), ip.build());
    assertThrows(IllegalStateException.class, () -> when.atMost(1));
  }

  @Test
  void doublesFillAnIntegerBuilder() {
    FromDouble read = FromDouble.asPrinted();
    IntegerProgramBuilder filled = IntegerProgram.builder();
    read.variables(filled, "x", new double[] {0.1}, new double[] {Double.POSITIVE_INFINITY});
    read.integers(filled, "n", new double[] {-1}, new double[] {2.5});
    double[] side = {0.7};
    read.constraints(filled, "r", new double[][] {{0.3, -1}}, side, side);
    IntegerProgramBuilder typed = IntegerProgram.builder();
    Variable first = typed.variable("x0").atLeast("1/10");
    Variable second = typed.integer("n0").between("-1", "5/2");
    typed.constraint("r0").plus("3/10", first).minus(second).equalTo("7/10");
    assertEquals("(1/10, -2)", read.vector(0.1, -2).toString());
    refuses("entry 1: NaN is not a finite number", () -> read.vector(0, Double.NaN));
    refuses(
        "k0: the upper end: NaN is not a finite number",
        () -> read.integers(filled, "k", side, new double[] {Double.NaN}));
    refuses(
        "s0: there are 1 entries for 2 variables",
        () -> read.constraints(filled, "s", new double[][] {{1}}, side, side));
    assertEquals(typed.build(), filled.build());
  }
}
