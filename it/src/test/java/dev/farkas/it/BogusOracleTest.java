package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Statistics;
import dev.farkas.api.StopReason;
import dev.farkas.api.Suggestion;
import dev.farkas.api.Variable;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import dev.farkas.engine.Result;
import dev.farkas.formats.ModelReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No walk gets anywhere without its oracle: a new round of steering is no way round a jump. */
class BogusOracleTest {
  /** Calls every vertex optimal, and can prove it of none. */
  private static final class Bogus implements FeasibilityOracle {
    @Override
    public String id() {
      return "bogus";
    }

    @Override
    public String description() {
      return "Suggests the same multipliers for every question";
    }

    @Override
    public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
      return new OracleAnswer.Undecided("it only suggests");
    }

    @Override
    public Suggestion suggest(DoubleMatrix matrix, OracleContext context) {
      double[] ones = new double[matrix.rows()];
      Arrays.fill(ones, 1);
      return Suggestion.multipliers(ones);
    }
  }

  private static Result solve(LinearProgram program, String solver, String... oracles) {
    return Pipeline.builder(Plugins.installed().with(new Bogus()))
        .solver(solver)
        .oracles(oracles)
        .build()
        .solve(program);
  }

  private static void assertNeedsItsOracle(LinearProgram program, String solver) {
    Result bogus = solve(program, solver, "bogus");
    assertEquals(
        StopReason.ORACLE_UNDECIDED,
        assertInstanceOf(Outcome.Stopped.class, bogus.outcome()).reason());
    assertEquals(0, bogus.statistics().count(Statistics.JUMPS));
    Result real = solve(program, solver, "chubanov");
    assertInstanceOf(Outcome.Optimal.class, real.outcome());
    assertTrue(real.statistics().count(Statistics.JUMPS) > 0);
  }

  /** A packing program, on which the first slides do not end at the optimum. */
  private static ProgramBuilder packing(int columns) {
    Random random = new Random(3);
    ProgramBuilder lp = LinearProgram.builder();
    for (int i = 0; i < columns; i++) {
      lp.constraint("r" + i).atMost(10 + random.nextInt(90));
    }
    for (int j = 0; j < columns; j++) {
      Variable x = lp.variable("x" + j).atLeast(0);
      lp.objective().plus(-1 - random.nextInt(50), x);
      for (int k = 0; k < 4; k++) {
        lp.constraintNamed("r" + random.nextInt(columns)).plus(1 + random.nextInt(9), x);
      }
    }
    return lp;
  }

  @ParameterizedTest
  @CsvSource({"slidejump, 25", "slidejump, 200", "bisection, 12"})
  void aLinearWalkStops(String solver, int columns) {
    assertNeedsItsOracle(packing(columns).build(), solver);
  }

  @Test
  void theConvexWalkStops() {
    ProgramBuilder qp = packing(25);
    qp.objective().plus(1, qp.variableNamed("x0"), qp.variableNamed("x0"));
    assertNeedsItsOracle(qp.build(), "slidejump");
  }

  @Test
  void afiroStaysUnsolved() throws IOException {
    LinearProgram afiro =
        ModelReader.standard().read(Repository.sharedData("netlib").resolve("afiro.mps.gz"));
    for (String preprocessor : List.of("none", "presolve")) {
      Pipeline bogus =
          Pipeline.builder(Plugins.installed().with(new Bogus()))
              .solver("slidejump")
              .oracles("bogus")
              .preprocessors(preprocessor)
              .build();
      assertInstanceOf(Outcome.Stopped.class, bogus.solve(afiro).outcome());
    }
  }

  /** Its slides end at the optimum, but the walk may end only on the oracle's word. */
  @Test
  void falseMultipliersDoNotEvenEndAWalkThatNeedsNoJump() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").between(0, 1);
    Variable y = lp.variable("y").between(0, 1);
    LinearProgram box = lp.maximize(x).plus(5, y).build();
    assertEquals(0, solve(box, "slidejump", "chubanov").statistics().count(Statistics.JUMPS));
    assertInstanceOf(Outcome.Stopped.class, solve(box, "slidejump", "bogus").outcome());
  }

  @Test
  void aLaterOracleDecidesWhatTheSparseWalkWasMisledAbout() {
    Result result = solve(packing(200).build(), "slidejump", "bogus", "chubanov");
    assertInstanceOf(Outcome.Optimal.class, result.outcome());
    assertTrue(
        result.statistics().oracleCalls().get("chubanov")
            >= result.statistics().count(Statistics.JUMPS));
  }
}
