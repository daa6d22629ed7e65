package dev.farkas.engine;

import static dev.farkas.engine.Fakes.PROGRAM;
import static dev.farkas.engine.Fakes.asking;
import static dev.farkas.engine.Fakes.honest;
import static dev.farkas.engine.Fakes.optimumAt;
import static dev.farkas.engine.Fakes.passing;
import static dev.farkas.engine.Fakes.solver;
import static dev.farkas.engine.Fakes.undecided;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Solver;
import dev.farkas.api.StopReason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class PipelineTest {
  @Test
  void preprocessorsRunOutermostFirst() {
    List<String> order = new ArrayList<>();
    Plugins plugins = Plugins.of(honest("s"), noting("a", order), noting("b", order));
    Result result = Pipeline.builder(plugins).preprocessors("b", "a", "b").build().solve(PROGRAM);
    assertEquals(List.of("b", "a", "b"), order);
    assertEquals(order, result.preprocessors());
    assertEquals("s", result.solver());
  }

  @Test
  void anUnknownIdListsTheKnownOnes() {
    Plugins plugins = Plugins.of(honest("s"), undecided("x"), undecided("y"));
    assertRefused(
        "unknown solver 'z'; the known ones are auto, s",
        () -> Pipeline.builder(plugins).solver("z").build());
    assertRefused(
        "unknown oracle 'z'; the known ones are x, y",
        () -> Pipeline.builder(plugins).oracles("x", "z").build());
    assertRefused(
        "unknown preprocessor 'z'; none is installed",
        () -> Pipeline.builder(plugins).preprocessors("z").build());
  }

  @Test
  void aCombinationThatCannotWorkSaysWhatToChange() {
    Plugins plugins =
        Plugins.of(
            honest("s"),
            passing("lift").turning(Form.SYSTEM, Form.LINEAR),
            passing("pair").turning(Form.LINEAR, Form.SYSTEM));
    String remedy = "put the preprocessor pair before it";
    assertRefused(remedy, () -> Pipeline.builder(plugins).preprocessors("lift", "lift").build());
    Pipeline forSystems = Pipeline.builder(plugins).preprocessors("lift").build();
    assertRefused(remedy, () -> forSystems.solve(PROGRAM));
    assertRefused("'none'", () -> Pipeline.builder(plugins).preprocessors("none", "lift"));
  }

  @Test
  void aQuadraticObjectiveIsNeverDropped() {
    var lp = PROGRAM.toBuilder();
    LinearProgram quadratic =
        lp.objective().plus(1, lp.variableNamed("x"), lp.variableNamed("x")).build();
    Plugins plugins = Plugins.of(honest("flat"), honest("curved").taking(Form.QUADRATIC));
    assertRefused(
        "would be given a quadratic objective; use the solver curved",
        () -> Pipeline.builder(plugins).solver("flat").build().solve(quadratic));
  }

  @Test
  void theDefaultOracleIsTheSolversOwnThenTheHighestRanked() {
    Plugins without = Plugins.of(asking("s"), undecided("kaczmarz", 1), undecided("another"));
    Plugins with = without.with(undecided("chubanov", 2), asking("picky").preferring("another"));
    assertEquals(Set.of("kaczmarz"), asked(Pipeline.builder(without)));
    assertEquals(Set.of("chubanov"), asked(Pipeline.builder(with).solver("s")));
    assertEquals(Set.of("another"), asked(Pipeline.builder(with).solver("picky")));
    assertEquals(
        Set.of("kaczmarz"), asked(Pipeline.builder(with).solver("picky").oracles("kaczmarz")));
  }

  @Test
  void limitsAndUndecidedOraclesGiveStoppedOutcomes() {
    Plugins plugins = Plugins.of(asking("s"), undecided("x"));
    assertEquals(StopReason.ORACLE_UNDECIDED, reason(Pipeline.builder(plugins)));
    assertEquals(StopReason.TIME_LIMIT, reason(Pipeline.builder(plugins).timeLimit(Duration.ZERO)));
    assertEquals(StopReason.CANCELLED, reason(Pipeline.builder(plugins).cancelWhen(() -> true)));
    Thread.currentThread().interrupt();
    StopReason interrupted = reason(Pipeline.builder(plugins));
    assertTrue(Thread.interrupted());
    assertEquals(StopReason.CANCELLED, interrupted);
  }

  @Test
  void anotherSolverTakesOverAndIsCredited() {
    Solver stalling = solver("simplex", (p, c) -> c.handOver(p, Optional.empty()));
    Result result =
        Pipeline.builder(Plugins.of(stalling, honest("slidejump")))
            .solver("simplex")
            .build()
            .solve(PROGRAM);
    assertInstanceOf(Outcome.Optimal.class, result.outcome());
    assertEquals(List.of("slidejump"), result.statistics().helpers());
    assertEquals(StopReason.STALLED, reason(Pipeline.builder(Plugins.of(stalling))));
  }

  @Test
  void anEarlierOutcomeBecomesTheStart() {
    List<RationalVector> starts = new ArrayList<>();
    Solver warm =
        solver(
            "warm",
            (p, c) -> {
              c.start().ifPresent(start -> starts.add(start.pointFor(p)));
              return optimumAt(p, 2);
            });
    Pipeline pipeline = Pipeline.builder(Plugins.of(warm)).build();
    pipeline.solve(PROGRAM);
    pipeline.solve(PROGRAM, optimumAt(Fakes.atLeast(7), 7));
    assertEquals(List.of(RationalVector.of(7)), starts);
  }

  @Test
  void aPipelineIsUntouchedByItsBuilders() {
    Pipeline.Builder builder = Pipeline.builder(Plugins.of(honest("a"), honest("b"))).solver("b");
    Pipeline pipeline = builder.build();
    builder.solver("a");
    pipeline.toBuilder().solver("a");
    assertEquals("b", pipeline.solve(PROGRAM).solver());
    assertEquals("b", pipeline.toBuilder().seed(3).build().solve(PROGRAM).solver());
  }

  private static Preprocessor noting(String id, List<String> order) {
    return Fakes.preprocessor(
        id,
        (program, next, context) -> {
          order.add(id);
          return next.solve(program, context);
        });
  }

  private static Set<String> asked(Pipeline.Builder builder) {
    return builder.build().solve(PROGRAM).statistics().oracleCalls().keySet();
  }

  private static StopReason reason(Pipeline.Builder builder) {
    return assertInstanceOf(Outcome.Stopped.class, builder.build().solve(PROGRAM).outcome())
        .reason();
  }

  private static void assertRefused(String expected, Executable attempt) {
    String message = assertThrows(ConfigurationException.class, attempt).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
