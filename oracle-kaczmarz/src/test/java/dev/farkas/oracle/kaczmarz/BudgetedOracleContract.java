package dev.farkas.oracle.kaczmarz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Suggestion;
import dev.farkas.testkit.OracleContract;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The kit lets an incomplete oracle be undecided; these must also be of use. */
interface BudgetedOracleContract extends OracleContract {
  @Property(tries = 300)
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  default void decidesNearlyAllOrdinaryCones(@ForAll("ordinaryCone") IntegerMatrix matrix) {
    OracleAnswer answer = oracle().decide(matrix, SolveContext.builder().build());
    Statistics.collect(answer instanceof OracleAnswer.Undecided);
    Statistics.coverage(cases -> cases.check(false).percentage(share -> share >= 99));
  }

  @Example
  default void suggestsWeightsForTheRowsAsTheyAreScaled() {
    double[][] rows = {{1e200, 0}, {0, 3e-50}, {-2, -2}};
    Suggestion found = oracle().suggest(DoubleMatrix.of(2, rows), SolveContext.builder().build());
    assertEquals(Suggestion.Kind.MULTIPLIERS, found.kind());
    double[] y = found.values();
    assertEquals(2, y[0] * 1e200 / y[2], 1e-9);
    assertEquals(2, y[1] * 3e-50 / y[2], 1e-9);
  }

  @Example
  default void suggestsADirection() {
    double[][] rows = {{1, -100}, {-1, 101}, {1e-9, 1e-9}};
    double[] x =
        oracle().suggest(DoubleMatrix.of(2, rows), SolveContext.builder().build()).values();
    assertTrue(Arrays.stream(rows).allMatch(row -> row[0] * x[0] + row[1] * x[1] > 0));
  }

  @Example
  default void isUndecidedOnAConeTooThinForDoubles() {
    long big = 1L << 60;
    IntegerMatrix thin = IntegerMatrix.of(2, new long[][] {{big, big + 1}, {-big, -big}});
    assertInstanceOf(
        OracleAnswer.Undecided.class, oracle().decide(thin, SolveContext.builder().build()));
  }

  @Example
  default void theSeedSteersIt() {
    Random random = new Random(1);
    long[][] rows = new long[12][];
    Arrays.setAll(rows, i -> random.longs(8, -50, 100).toArray());
    IntegerMatrix matrix = IntegerMatrix.of(8, rows);
    assertNotEquals(
        oracle().decide(matrix, SolveContext.builder().seed(1).build()),
        oracle().decide(matrix, SolveContext.builder().seed(2).build()));
  }
}
