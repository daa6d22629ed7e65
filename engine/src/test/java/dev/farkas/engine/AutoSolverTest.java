package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the defaults pick among the real plug-ins. */
class AutoSolverTest {
  @ParameterizedTest
  @CsvSource({
    "4, 20, true, tableau",
    "10, 64, true, tableau",
    "11, 20, true, simplex",
    "4, 100, true, simplex",
    "4, 101, true, slidejump",
    "4, 101, false, simplex",
    "100, 101, true, slidejump",
    "101, 101, true, simplex"
  })
  void aWalkTakesSmallDenseProgramsOfLongNumbers(
      int columns, int bits, boolean dense, String solver) {
    assertEquals(solver, stopped(Pipeline.builder(), program(columns, bits, dense)).solver());
  }

  @Test
  void aSettingThatOnlyAWalkCanUsePicksOne() {
    for (Pipeline.Builder builder :
        List.of(
            Pipeline.builder().oracles("kaczmarz"),
            Pipeline.builder().steering(false),
            Pipeline.builder().onMove(move -> {}))) {
      assertEquals("slidejump", stopped(builder, Fakes.PROGRAM).solver());
    }
  }

  @Test
  void aQuadraticObjectiveGoesToASolverThatTakesIt() {
    var lp = Fakes.PROGRAM.toBuilder();
    lp.objective().plus(1, lp.variableNamed("x"), lp.variableNamed("x"));
    Plugins plugins =
        Plugins.of(Fakes.honest("simplex"), Fakes.honest("slidejump").taking(Form.QUADRATIC));
    assertEquals("slidejump", stopped(Pipeline.builder(plugins), lp.build()).solver());
  }

  @Test
  void onlyTheSimplexGetsPresolveAndOnlyByDefault() {
    assertEquals(List.of(), preprocessors(Pipeline.builder()));
    assertEquals(
        List.of("presolve"), stopped(Pipeline.builder(), program(11, 20, true)).preprocessors());
    assertEquals(List.of("presolve"), preprocessors(Pipeline.builder().solver("simplex")));
    assertEquals(List.of(), preprocessors(Pipeline.builder().solver("slidejump")));
    assertEquals(List.of(), preprocessors(Pipeline.builder().preprocessors("none")));
    assertEquals(List.of(), preprocessors(Pipeline.builder(Plugins.of(Fakes.honest("simplex")))));
  }

  private static List<String> preprocessors(Pipeline.Builder builder) {
    return stopped(builder, Fakes.PROGRAM).preprocessors();
  }

  /** The route is settled before any work is done. */
  private static Result stopped(Pipeline.Builder builder, LinearProgram program) {
    return builder.timeLimit(Duration.ZERO).build().solve(program);
  }

  private static LinearProgram program(int columns, int bits, boolean dense) {
    var lp = LinearProgram.builder();
    BigFraction coefficient = BigFraction.of(BigInteger.ONE.shiftLeft(bits - 1));
    var shared = lp.constraint("shared");
    for (int j = 0; j < columns; j++) {
      (dense ? shared : lp.constraint("r" + j)).plus(coefficient, lp.variable("x" + j));
    }
    return lp.build();
  }
}
