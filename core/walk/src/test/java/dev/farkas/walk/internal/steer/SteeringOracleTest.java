package dev.farkas.walk.internal.steer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Suggestion;
import java.util.List;
import net.jqwik.api.Example;

class SteeringOracleTest {
  private static final double[][] OPEN = {{1, 0}, {0, 1}};
  private static final double[][] BLOCKED = {{1, 0}, {-1, 0}};

  private record Fixed(String id, String description, Suggestion suggestion)
      implements FeasibilityOracle {
    @Override
    public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
      return new OracleAnswer.Undecided("it only suggests");
    }

    @Override
    public Suggestion suggest(DoubleMatrix matrix, OracleContext context) {
      return suggestion;
    }
  }

  /** Returns whether there is an exit, whether the chain declines and whether it misleads. */
  private static List<Boolean> after(double[][] question, Suggestion suggestion) {
    SteeringOracle oracle =
        new SteeringOracle(
            SolveContext.builder()
                .oracles(List.of(new Fixed("fixed", "A fake", suggestion)))
                .build());
    return List.of(oracle.exit(2, question).isPresent(), oracle.declines(), oracle.misleads());
  }

  @Example
  void soundSuggestionsAreAnswers() {
    assertEquals(
        List.of(true, false, false), after(OPEN, Suggestion.direction(new double[] {1, 2})));
    assertEquals(
        List.of(false, false, false), after(BLOCKED, Suggestion.multipliers(new double[] {1, 1})));
  }

  @Example
  void falseMultipliersMislead() {
    assertEquals(
        List.of(false, true, true), after(OPEN, Suggestion.multipliers(new double[] {1, 1})));
    assertEquals(List.of(false, true, true), after(BLOCKED, Suggestion.multipliers(new double[2])));
  }

  @Example
  void aDirectionLostToRoundingOnlyDeclines() {
    assertEquals(
        List.of(false, true, false), after(OPEN, Suggestion.direction(new double[] {1, 0})));
    assertEquals(List.of(false, true, false), after(OPEN, Suggestion.undecided()));
  }
}
