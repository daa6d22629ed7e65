package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.integers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Example;
import org.apache.commons.numbers.fraction.BigFraction;

class HalfspaceTest {
  private static LinearProgram rangeAndFixedColumn() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    Variable y = lp.variable("y").equalTo(5);
    lp.constraint("range")
        .plus("1/2", x)
        .plus("1/3", y)
        .between(BigFraction.of(1, 4), BigFraction.of(2));
    return lp.build();
  }

  private static List<String> names(boolean splitsEqualities) {
    return Halfspace.of(rangeAndFixedColumn(), splitsEqualities, NO_CHECKPOINT).stream()
        .map(Halfspace::name)
        .toList();
  }

  @Example
  void anEqualityGivesOneEndUnlessItIsSplit() {
    assertEquals(List.of("range.lower", "range.upper", "y.lower"), names(false));
    assertEquals(List.of("range.lower", "range.upper", "y.lower", "y.upper"), names(true));
  }

  @Example
  void eachEndIsScaledToIntegersAndAnUpperOneIsNegated() {
    List<Halfspace> ends = Halfspace.of(rangeAndFixedColumn(), false, NO_CHECKPOINT);
    assertArrayEquals(integers(6, 4), ends.get(0).normal().values());
    assertEquals(BigInteger.valueOf(3), ends.get(0).side());
    assertArrayEquals(integers(-3, -2), ends.get(1).normal().values());
    assertEquals(BigInteger.valueOf(-12), ends.get(1).side());
    assertEquals(BigFraction.of(-2), ends.get(1).level());
  }

  @Example
  void multipliersOfBothEndsFoldIntoTheirRow() {
    Polyhedron polyhedron = new Polyhedron(rangeAndFixedColumn());
    Outcome outcome = polyhedron.optimal(RationalVector.of(0, 5), RationalVector.of(2, 1, 7));
    assertEquals(RationalVector.of(2 * 12 - 6), ((Outcome.Optimal) outcome).duals());
  }
}
