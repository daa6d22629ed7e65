package dev.farkas.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Variable;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ConflictListingTest {
  @Test
  void aConflictListsItsRowsAndBoundsWithTheirMultipliers() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    Variable y = lp.variable("y").between(0, 3);
    lp.constraint("low").plus(2, x).plus(2, y).atLeast(9);
    lp.constraint("high").plus(x).atMost(1);
    RationalVector farkas = RationalVector.of(List.of(BigFraction.of(1, 2), BigFraction.of(-1)));
    Outcome.Infeasible outcome = new Outcome.Infeasible(lp.build(), farkas);
    assertEquals(
        List.of(
            "In conflict: 2 rows and 1 bound",
            "  multiplier",
            "         0.5  row low: 2 x + 2 y >= 9",
            "          -1  row high: x <= 1",
            "          -1  bound y <= 3",
            "Times their multipliers they add up to 0 >= 0.5, so at least one of them must change."),
        ConflictListing.lines(outcome, 10));
    assertEquals("and 1 more row", ConflictListing.lines(outcome, 1).get(3).strip());
  }

  @Test
  void boundsThatCrossAreTheConflict() {
    ProgramBuilder lp = LinearProgram.builder();
    lp.variable("x\u001b").atLeast(0).atMost(-1);
    List<String> lines =
        ConflictListing.lines(new Outcome.Infeasible(lp.build(), RationalVector.zeros(0)), 10);
    assertEquals("1  bound x\\u001b >= 0", lines.get(2).strip());
    assertEquals("-1  bound x\\u001b <= -1", lines.get(3).strip());
  }
}
