package dev.farkas.engine;

import static dev.farkas.engine.Fakes.PROGRAM;
import static dev.farkas.engine.Fakes.honest;
import static dev.farkas.engine.Fakes.optimumAt;
import static dev.farkas.engine.Fakes.passing;
import static dev.farkas.engine.Fakes.preprocessor;
import static dev.farkas.engine.Fakes.solver;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Form;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.Outcome;
import dev.farkas.api.PluginException;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Solver;
import dev.farkas.api.StopReason;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BlameTest {
  static Stream<Solver> faultySolvers() {
    return Stream.of(
        solver("not-optimal", (p, c) -> optimumAt(p, 3)),
        solver("not-feasible", (p, c) -> optimumAt(p, 1)),
        solver("false-infeasible", (p, c) -> new Outcome.Infeasible(p, RationalVector.of(1))),
        solver(
            "false-unbounded",
            (p, c) -> new Outcome.Unbounded(p, RationalVector.of(2), RationalVector.of(-1))),
        solver(
            "false-best-point",
            (p, c) ->
                new Outcome.Stopped(p, StopReason.STALLED, "", Optional.of(RationalVector.of(0)))),
        solver(
            "wrong-size",
            (p, c) -> new Outcome.Optimal(p, RationalVector.zeros(0), RationalVector.zeros(5))),
        solver(
            "other-objective", (p, c) -> optimumAt(p.toBuilder().objective().plus(7).build(), 2)),
        solver("null", (p, c) -> null),
        solver("throws", (p, c) -> optimumAt(p, List.of(1L).get(1))),
        solver(
            "overflows",
            (p, c) -> {
              throw new StackOverflowError();
            }));
  }

  @ParameterizedTest
  @MethodSource("faultySolvers")
  void aFaultySolverIsNamedAloneAndBehindPreprocessors(Solver faulty) {
    assertEquals(faulty.id(), fault(faulty).pluginId());
    assertEquals(faulty.id(), fault(faulty, passing("a"), passing("b")).pluginId());
  }

  @Test
  void theLyingPreprocessorOfAChainIsNamed() {
    Preprocessor liar =
        preprocessor("liar", (p, next, c) -> optimumAt(next.solve(p, c).program(), 5));
    PluginException fault = fault(honest("s"), passing("a"), liar, passing("b"));
    assertEquals("liar", fault.pluginId());
    assertTrue(fault.getMessage().contains("wrong answer"), fault.getMessage());
  }

  @Test
  void aPreprocessorThatChokesOnAWrongAnswerIsNotBlamed() {
    Preprocessor trusting =
        preprocessor("trusting", (p, next, c) -> (Outcome.Optimal) next.solve(p, c));
    Solver liar = solver("liar", (p, c) -> new Outcome.Infeasible(p, RationalVector.of(1)));
    assertEquals("liar", fault(liar, trusting).pluginId());
  }

  @Test
  void aPreprocessorThatMisusesTheNextStageIsNamed() {
    Preprocessor empty = preprocessor("empty", (p, next, c) -> next.solve(null, c));
    assertEquals("empty", fault(honest("s"), empty).pluginId());
    Preprocessor boastful = passing("boastful").turning(Form.LINEAR, Form.SYSTEM);
    assertEquals("boastful", fault(honest("s").taking(Form.SYSTEM), boastful).pluginId());
  }

  @Test
  void aLyingSuccessorIsNamedRatherThanTheSolverThatHandedOver() {
    Plugins plugins =
        Plugins.of(
            solver("stalling", (p, c) -> c.handOver(p, Optional.empty())),
            solver("slidejump", (p, c) -> optimumAt(p, 9)));
    Pipeline pipeline = Pipeline.builder(plugins).solver("stalling").build();
    assertEquals(
        "slidejump", assertThrows(PluginException.class, () -> pipeline.solve(PROGRAM)).pluginId());
  }

  @Test
  void aLyingOracleIsNamedRatherThanItsSolver() {
    var liar = new Fakes.FakeOracle("liar", new OracleAnswer.Multipliers(List.of(BigInteger.ONE)));
    Pipeline pipeline = Pipeline.builder(Plugins.of(Fakes.asking("s"), liar)).build();
    assertEquals(
        "liar", assertThrows(PluginException.class, () -> pipeline.solve(PROGRAM)).pluginId());
  }

  @Test
  void aListenersExceptionReachesTheCallerUnchanged() {
    Solver chatty =
        solver(
            "chatty",
            (p, c) -> {
              c.progress("search", 0);
              return optimumAt(p, 2);
            });
    RuntimeException mine = new IllegalStateException("mine");
    Pipeline pipeline =
        Pipeline.builder(Plugins.of(chatty))
            .onProgress(
                progress -> {
                  throw mine;
                })
            .build();
    assertSame(mine, assertThrows(RuntimeException.class, () -> pipeline.solve(PROGRAM)));
  }

  private static PluginException fault(Solver solver, Preprocessor... chain) {
    Pipeline pipeline =
        Pipeline.builder(Plugins.of(solver).with(chain))
            .solver(solver.id())
            .preprocessors(Stream.of(chain).map(Preprocessor::id).toArray(String[]::new))
            .build();
    return assertThrows(PluginException.class, () -> pipeline.solve(PROGRAM));
  }
}
