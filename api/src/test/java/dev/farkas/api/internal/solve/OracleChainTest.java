package dev.farkas.api.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.PluginException;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Suggestion;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OracleChainTest {
  private static final IntegerMatrix ONE = IntegerMatrix.of(1, new long[][] {{1}});
  private static final OracleAnswer RIGHT = new OracleAnswer.Direction(List.of(BigInteger.ONE));
  private static final Stub SHY = new Stub("shy", matrix -> new OracleAnswer.Undecided("tired"));

  private record Stub(String id, Function<IntegerMatrix, OracleAnswer> rule)
      implements FeasibilityOracle {
    @Override
    public String description() {
      return "A stub";
    }

    @Override
    public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
      return rule.apply(matrix);
    }
  }

  @Test
  void undecidedPassesToTheNextAndNoFurther() {
    SolveContext context = chain(SHY, new Stub("able", m -> RIGHT), new Stub("spare", m -> null));
    assertEquals(RIGHT, context.decide(ONE));
    assertEquals(Map.of("shy", 1L, "able", 1L), context.statistics().oracleCalls());
  }

  @Test
  void anUndecidedChainStopsAndSaysWhy() {
    StoppedException stop = assertThrows(StoppedException.class, () -> chain(SHY).decide(ONE));
    assertEquals(StopReason.ORACLE_UNDECIDED, stop.reason());
    assertTrue(stop.getMessage().contains("shy: tired"), stop.getMessage());
    assertEquals(
        Suggestion.Kind.UNDECIDED,
        chain(SHY).suggest(DoubleMatrix.of(1, new double[][] {{1}})).kind());
  }

  @Test
  void aFaultNamesTheOracle() {
    faults("returned null", matrix -> null);
    faults("gave a wrong answer", matrix -> new OracleAnswer.Multipliers(List.of(BigInteger.ONE)));
    faults(
        "threw java.lang.StackOverflowError",
        matrix -> {
          throw new StackOverflowError();
        });
  }

  @Test
  void theDefaultSuggestionUndoesItsScaling() {
    Stub opposite =
        new Stub(
            "opposite",
            m -> new OracleAnswer.Multipliers(List.of(m.get(1, 0).negate(), m.get(0, 0))));
    double[] y =
        chain(opposite).suggest(DoubleMatrix.of(1, new double[][] {{3e100}, {-1e-100}})).values();
    assertEquals(1, y[0] * 3e100 / (y[1] * 1e-100), 1e-12);
  }

  @Test
  void theDefaultSuggestionBringsAHugeDirectionInRange() {
    BigInteger huge = BigInteger.ONE.shiftLeft(5000);
    Stub vast =
        new Stub(
            "vast", m -> new OracleAnswer.Direction(List.of(huge, huge.negate().shiftRight(1))));
    double[] x = chain(vast).suggest(DoubleMatrix.of(2, new double[][] {{1, 1}})).values();
    assertEquals(-2, x[0] / x[1]);
  }

  private static void faults(String fault, Function<IntegerMatrix, OracleAnswer> rule) {
    PluginException thrown =
        assertThrows(PluginException.class, () -> chain(SHY, new Stub("bad", rule)).decide(ONE));
    assertEquals("bad", thrown.pluginId());
    assertTrue(thrown.getMessage().contains(fault), thrown.getMessage());
  }

  private static SolveContext chain(FeasibilityOracle... oracles) {
    return SolveContext.builder().oracles(List.of(oracles)).build();
  }
}
