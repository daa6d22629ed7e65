package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.trusted.Draws;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Which indicators of a reformulation become rows. */
class BigMTest {
  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final Variable b = ip.binary("b");
  private final Variable x = ip.variable("x");

  private IntegerProgram reformulated() {
    return ip.build().reformulation().program();
  }

  @Example
  void aProgramWithoutLogicIsItsOwnReformulation() {
    IntegerProgram program = ip.build();
    assertSame(program, program.reformulation().program());
  }

  @Example
  void aSideWithABoundBecomesATightRowAndTheOtherStays() {
    ip.indicator("when", b, false).plus(x.atMost(10)).between(1, 3);
    ip.indicator("idle", b, true).plus(x).atMost(10);
    Interval atMost = Interval.atMost(BigFraction.of(3));
    assertEquals(
        List.of(new Row(0, "when_2", Draws.terms(-7, 1), atMost)),
        reformulated().relaxation().rows());
    assertEquals(
        List.of(
            new Indicator("when", 0, false, Draws.terms(0, 1), Interval.atLeast(BigFraction.ONE))),
        reformulated().indicators());
  }

  @Example
  void aSideStaysThoughTheBoundThatItImpliesMakesItRedundant() {
    ip.indicator("on", b, true).plus(x).atMost(5);
    ip.indicator("off", b, false).plus(x).atMost(5);
    IntegerProof proof = new IntegerProof(reformulated());
    assertFalse(reformulated().hasLogic());
    proof.solution(RationalVector.of(0, 5));
    assertThrows(IllegalArgumentException.class, () -> proof.solution(RationalVector.of(0, 6)));
  }

  @Example
  void anImpliedBoundCountsUnlessItIsHuge() {
    ip.indicator("off", b, false).plus(x).atMost(0);
    Constraint cap = ip.constraint("cap").minus(3, x).atLeast(-10);
    assertFalse(reformulated().hasLogic());
    cap.atLeast("-1e13");
    assertEquals(1, reformulated().indicators().size());
    x.atMost("1e13");
    assertFalse(reformulated().hasLogic());
  }

  /** The share of a falling jump is a quotient of two negative numbers. */
  @Example
  void aPointWithinAFallingJumpExtends() {
    ip.piecewise("y", x, RationalVector.of(0, 2, 2), RationalVector.of(0, 1, -4));
    RationalVector point = ip.build().reformulation().extend(RationalVector.of(0, 2, 0));
    assertEquals("(0, 2, 0, 1, 1/5, 1)", point.toString());
  }

  @Property(tries = 200, seed = "1")
  void allDoIfBoundsAreStatedOrImpliedHoweverFunctionsNest(@ForAll long seed) {
    Draws draws = new Draws(seed);
    IntegerProgramBuilder model = ip.build().toBuilder();
    List<Variable> known = new ArrayList<>(List.of(model.variableNamed("x").between(-2, 3)));
    for (int k = draws.between(1, 8); k > 0; k--) {
      String name = "f" + k;
      Variable one = known.get(draws.random.nextInt(known.size()));
      Variable other = known.get(draws.random.nextInt(known.size()));
      known.add(
          switch (draws.random.nextInt(7)) {
            case 0 -> model.abs(name, one);
            case 1 -> model.min(name, one, other);
            case 2 -> model.max(name, one, other, b, x);
            case 3 -> model.product(name, b, one);
            case 4 ->
                model.piecewise(
                    name, one, RationalVector.of(0, 1, 4), draws.dense(draws.smalls(3)));
            default -> {
              Variable tied = draws.oneIn(2) ? model.variable(name) : model.semiInteger(name);
              BigFraction weight = BigFraction.of(draws.oneIn(2) ? 2 : -3, draws.between(1, 7));
              model.constraint(name).plus(weight, tied).plus(draws.small(), one).between(-1, 2);
              yield draws.oneIn(2) ? tied.atLeast(1) : tied;
            }
          });
    }
    model.sos2("set", known.toArray(Variable[]::new));
    Constraint when = model.indicator("when", b, draws.oneIn(2)).equalTo(1);
    known.forEach(each -> when.plus(draws.small(), each));
    assertEquals(List.of(), model.build().reformulation().program().indicators());
  }
}
