package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.name.Names;
import com.google.inject.util.Modules;
import dev.farkas.api.Guess;
import dev.farkas.api.Outcome;
import dev.farkas.api.Plugin;
import dev.farkas.api.PluginException;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Roles;
import dev.farkas.api.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A stranger's plug-in gets its roles by what it declares, beside the built-in ones. */
class RolesTest {
  private static final int ABOVE_BUILT_IN = 1001;
  private static final Solver STALLING =
      Fakes.solver("stalling", (program, context) -> context.handOver(program, Optional.empty()));

  private static Pipeline.Builder with(Plugin... strangers) {
    return Pipeline.builder(Plugins.installed().with(strangers));
  }

  private static Solver stranger(Roles roles) {
    return Fakes.honest("stranger").declaring(roles);
  }

  private static Result solve(Pipeline.Builder builder) {
    return builder.build().solve(Fakes.PROGRAM);
  }

  @Test
  void aStrangerBecomesTheDefaultOnlyByOutrankingTheOthers() {
    assertEquals(
        "stranger", solve(with(stranger(Roles.none().asDefault(ABOVE_BUILT_IN)))).solver());
    assertEquals("tableau", solve(with(stranger(Roles.none().asDefault(1)))).solver());
    assertEquals(
        "tableau", solve(with(stranger(Roles.none().asFallback(ABOVE_BUILT_IN)))).solver());
  }

  @Test
  void aStrangerBecomesTheFallbackOnlyByOutrankingTheOthers() {
    assertEquals(List.of("stranger"), helpers(Roles.none().asFallback(ABOVE_BUILT_IN)));
    assertEquals(List.of("slidejump"), helpers(Roles.none().asFallback(1)));
    assertEquals(List.of("slidejump"), helpers(Roles.none().asDefault(ABOVE_BUILT_IN)));
  }

  private static List<String> helpers(Roles roles) {
    Result result = solve(with(STALLING, stranger(roles)).solver("stalling"));
    assertInstanceOf(Outcome.Optimal.class, result.outcome());
    return result.statistics().helpers();
  }

  @Test
  void aLargeProgramFallsBackOnTheSparseSolver() {
    ProgramBuilder large = Fakes.PROGRAM.toBuilder();
    for (int j = 0; j < 100; j++) {
      large.variable("y" + j).atLeast(0);
    }
    Result result = with(STALLING).solver("stalling").build().solve(large.build());
    assertEquals(List.of("simplex"), result.statistics().helpers());
  }

  @Test
  void aSolverIsNeverItsOwnFallback() {
    Solver proud =
        Fakes.solver("proud", STALLING::solve).declaring(Roles.none().asFallback(ABOVE_BUILT_IN));
    assertEquals(List.of("slidejump"), solve(with(proud).solver("proud")).statistics().helpers());
  }

  @Test
  void walksGoFirstWhereOneIsWanted() {
    Roles high = Roles.none().asDefault(ABOVE_BUILT_IN);
    assertEquals("slidejump", solve(with(stranger(high)).steering(false)).solver());
    assertEquals("stranger", solve(with(stranger(high.asWalk())).steering(false)).solver());
  }

  @Test
  void aSolverGetsTheDefaultPreprocessorIfItAsks() {
    assertEquals(List.of(), solve(with(stranger(Roles.none())).solver("stranger")).preprocessors());
    Solver asking = stranger(Roles.none().withPreprocessing());
    Pipeline.Builder unsolved = with(asking).solver("stranger").timeLimit(Duration.ZERO);
    assertEquals(List.of("presolve"), solve(unsolved).preprocessors());
  }

  @Test
  void aStrangersOracleBecomesTheDefault() {
    Result result =
        solve(
            with(Fakes.asking("asking"), Fakes.undecided("mine", ABOVE_BUILT_IN)).solver("asking"));
    assertEquals(Set.of("mine"), result.statistics().oracleCalls().keySet());
  }

  @Test
  void aReplacementThatDeclaresNothingKeepsTheRoles() {
    Module replaced =
        Modules.override(new FarkasModule())
            .with(
                binder ->
                    binder
                        .bind(Key.get(Solver.class, Names.named("simplex")))
                        .toInstance(Fakes.honest("simplex")));
    var notTiny = Fakes.PROGRAM.toBuilder();
    IntStream.range(0, 20).forEach(j -> notTiny.variable("idle" + j));
    Result result =
        Guice.createInjector(replaced)
            .getInstance(Pipeline.Builder.class)
            .timeLimit(Duration.ZERO)
            .build()
            .solve(notTiny.build());
    assertEquals("simplex", result.solver());
    assertEquals(List.of("presolve"), result.preprocessors());
  }

  @Test
  void aPluginThatDeclaresNullIsNamed() {
    assertEquals(
        "stranger",
        assertThrows(PluginException.class, () -> solve(with(stranger(null)))).pluginId());
    assertThrows(IllegalArgumentException.class, () -> Roles.none().asDefault(-1));
  }

  private static Result finished(Plugins plugins, Guess guess) {
    Solver guessing =
        Fakes.solver("guessing", (program, context) -> context.finish(program, guess));
    return solve(Pipeline.builder(plugins.with(guessing)).solver("guessing"));
  }

  @Test
  void aStrangerBecomesTheFinisherOnlyByOutrankingTheOthers() {
    for (int rank : new int[] {1, ABOVE_BUILT_IN}) {
      Plugins plugins = Plugins.installed().with(stranger(Roles.none().asFinisher(rank)));
      assertEquals(
          List.of(rank == 1 ? "simplex" : "stranger"),
          finished(plugins, Guess.none()).statistics().helpers());
    }
  }

  @Test
  void withoutAFinisherTheFallbackStartsAtTheGuess() {
    List<RationalVector> starts = new ArrayList<>();
    Solver plain =
        Fakes.solver(
            "plain",
            (program, context) -> {
              starts.add(context.start().orElseThrow().pointFor(program));
              return Fakes.optimumAt(program, 2);
            });
    Result result = finished(Plugins.of(plain), Guess.none().withPoint(new double[] {2.1}));
    assertEquals(List.of("plain"), result.statistics().helpers());
    assertEquals("[(21/10)]", starts.toString());
    assertInstanceOf(Outcome.Stopped.class, finished(Plugins.of(), Guess.none()).outcome());
  }

  @Test
  void aWrongFinisherIsTheOneBlamed() {
    Solver wrong =
        Fakes.solver("wrong", (program, context) -> Fakes.optimumAt(program, 3))
            .declaring(Roles.none().asFinisher(1));
    assertEquals(
        "wrong",
        assertThrows(PluginException.class, () -> finished(Plugins.of(wrong), Guess.none()))
            .pluginId());
  }
}
