package dev.farkas.api.trusted.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Reformulation;
import dev.farkas.api.Variable;
import dev.farkas.api.trusted.Draws;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/**
 * Holds the check of each logical constraint to its statement, at points and along rays. All
 * numbers are small halves, which doubles hold exactly.
 */
class LogicRulesTest {
  /** The half-lines here change their ways at these multiples of the ray, or between them. */
  private static final double[] STEPS = {0, 0.125, 0.25, 0.5, 1, 2, 100};

  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final Variable gain = ip.variable("gain");
  private final Variable b = ip.binary("b");
  private final Variable x = ip.variable("x");
  private final Variable y = ip.variable("y");

  /** A point, where the last column is the one that a test adds. */
  private record At(double b, double x, double y, double z) {
    At plus(double step, At ray) {
      return new At(b, x + step * ray.x, y + step * ray.y, z + step * ray.z);
    }

    RationalVector vector(Draws draws, double gain) {
      return draws.dense(DoubleStream.of(gain, b, x, y, z).mapToObj(BigFraction::from).toList());
    }
  }

  private static double small(Draws draws, int most) {
    return draws.oneIn(3) ? 0 : draws.between(-most, most) / 2.0;
  }

  private void holdsJustWhere(String what, Predicate<At> statement) {
    IntegerProgram program = ip.maximize(gain).build();
    IntegerProof proof = new IntegerProof(program);
    Draws draws = new Draws(1);
    Set<Optional<String>> verdicts = new HashSet<>();
    for (int k = 0; k < 4000; k++) {
      At point = new At(draws.between(0, 1), small(draws, 4), small(draws, 4), small(draws, 4));
      At ray = new At(0, small(draws, 1), small(draws, 1), small(draws, 1));
      boolean stays = DoubleStream.of(STEPS).allMatch(t -> statement.test(point.plus(t, ray)));
      Optional<String> expected =
          Optional.of(statement.test(point) ? "ray" : "point")
              .filter(noun -> !stays)
              .map(noun -> "the " + noun + " breaks " + what);
      IntegerOutcome claim =
          new IntegerOutcome.Unbounded(program, point.vector(draws, 0), ray.vector(draws, 1));
      Optional<String> objection = proof.objection(claim);
      if (objection.filter(why -> why.contains("'z'") && !why.endsWith(what)).isPresent()) {
        // It has left the bounds that span a range, which are checked first.
        assertTrue(expected.isPresent());
        continue;
      }
      assertEquals(expected, objection, () -> point + " along " + ray);
      verdicts.add(objection);
    }
    assertEquals(3, verdicts.size(), verdicts::toString);
  }

  @Test
  void anIndicatorOnOne() {
    ip.indicator("when", b, true).plus(x).minus(2, ip.variable("z")).between(-1, 2);
    holdsJustWhere("the indicator 'when'", p -> p.b == 0 || Math.abs(p.x - 2 * p.z - 0.5) <= 1.5);
  }

  @Test
  void anIndicatorOnZero() {
    ip.indicator("when", b, false).plus(x).plus(ip.variable("z")).atMost(1);
    holdsJustWhere("the indicator 'when'", p -> p.b == 1 || p.x + p.z <= 1);
  }

  @Test
  void aSetOfType1() {
    ip.sos1("set", y, ip.variable("z"), x);
    holdsJustWhere(
        "the special ordered set 'set'", p -> p.x * p.y == 0 && p.x * p.z == 0 && p.y * p.z == 0);
  }

  @Test
  void aSetOfType2() {
    ip.sos2("set", y, ip.variable("z"), x, b);
    holdsJustWhere(
        "the special ordered set 'set'", p -> p.x * p.y == 0 && p.b * p.z == 0 && p.b * p.y == 0);
  }

  @Test
  void aSemiContinuousColumn() {
    ip.semiContinuous("z").atLeast(1);
    holdsJustWhere("the range of the semi-continuous column 'z'", p -> p.z == 0 || p.z >= 1);
  }

  @Test
  void anAbsoluteValue() {
    ip.abs("z", x);
    holdsJustWhere("the definition of 'z'", p -> p.z == Math.abs(p.x));
  }

  @Test
  void aMinimum() {
    ip.min("z", x, y, b);
    holdsJustWhere("the definition of 'z'", p -> p.z == Math.min(p.b, Math.min(p.x, p.y)));
  }

  @Test
  void aMaximum() {
    ip.max("z", x, y);
    holdsJustWhere("the definition of 'z'", p -> p.z == Math.max(p.x, p.y));
  }

  @Test
  void aProduct() {
    ip.product("z", b, x);
    holdsJustWhere("the definition of 'z'", p -> p.z == p.b * p.x);
  }

  @Test
  void aCurveWithAJumpAndAFlatPart() {
    ip.piecewise("z", x, RationalVector.of(-1, 0, 0, 0, 1), RationalVector.of(-2, -1, 1, 1, 1));
    holdsJustWhere(
        "the definition of 'z'",
        p ->
            Math.abs(p.x) <= 1 && (p.x == 0 ? Math.abs(p.z) <= 1 : p.z == (p.x < 0 ? p.x - 1 : 1)));
  }

  @Test
  void anAnswerOfTheReformulationIsCheckedAgainAsWritten() {
    Reformulation reformulation = ip.sos1("set", x, y).maximize(x, y).build().reformulation();
    IntegerProgram given = reformulation.program();
    RationalVector both = RationalVector.of(0, 0, 1, 1, 0);
    List<IntegerOutcome> claims =
        List.of(
            new IntegerOutcome.Optimal(given, both),
            new IntegerOutcome.Stopped(
                given, IntegerOutcome.Reason.GAP, "", Optional.of(both), Optional.empty()),
            new IntegerOutcome.Unbounded(given, RationalVector.zeros(5), both));
    IntStream.range(0, claims.size())
        .forEach(
            k ->
                assertEquals(
                    "the " + (k < 2 ? "point" : "ray") + " breaks the special ordered set 'set'",
                    assertThrows(
                            IllegalArgumentException.class,
                            () -> reformulation.restore(claims.get(k), List.of()))
                        .getMessage()));
  }
}
