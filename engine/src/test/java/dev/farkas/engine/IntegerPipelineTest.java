package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Bound;
import dev.farkas.api.Combination;
import dev.farkas.api.Guess;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.IntegerStart;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.PluginException;
import dev.farkas.api.ProofStep;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** About: minimise an integer n with 2n ≥ 3. */
class IntegerPipelineTest {
  private static final IntegerProgram PROGRAM = program();

  private record Fake(String id, int rank, Function<IntegerProof, IntegerOutcome> body)
      implements IntegerSolver {
    @Override
    public String description() {
      return "a fake";
    }

    @Override
    public Roles roles(LinearProgram program) {
      return Roles.none().asDefault(rank);
    }

    @Override
    public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
      return body.apply(proof);
    }
  }

  private static IntegerProgram program() {
    var ip = IntegerProgram.builder();
    var n = ip.integer("n");
    ip.constraint("floor").plus(2, n).atLeast(3);
    return ip.minimize(n).build();
  }

  private static IntegerOutcome claim(IntegerProof proof, long bound, long point) {
    Combination half = new Combination().plus(0.5, proof.side(0, true).orElseThrow());
    proof.conclude(proof.round(Inequality.atLeast(proof.cost(), BigFraction.of(bound)), half));
    return new IntegerOutcome.Optimal(PROGRAM, RationalVector.of(point));
  }

  private static Pipeline.Builder on(Fake... solvers) {
    return Pipeline.builder(Plugins.of(solvers));
  }

  @Test
  void theHighestRankRunsUnlessOneIsNamed() {
    Pipeline.Builder builder =
        on(
            new Fake("low", 1, proof -> claim(proof, 2, 2)),
            new Fake("top", 2, proof -> claim(proof, 2, 2)));
    assertEquals("top", builder.build().solve(PROGRAM).solver());
    assertEquals(
        "low", builder.integerSolver("low").build().toBuilder().build().solve(PROGRAM).solver());
    assertThrows(ConfigurationException.class, () -> builder.integerSolver("other").build());
    assertThrows(ConfigurationException.class, () -> builder.gap(Double.NaN));
    assertThrows(ConfigurationException.class, () -> on().build().solve(PROGRAM));
  }

  @Test
  void aFalseStepAndAnAnswerBeyondItsProofNameTheSolver() {
    for (Fake liar :
        List.of(
            new Fake("step", 0, proof -> claim(proof, 3, 3)),
            new Fake("answer", 0, proof -> claim(proof, 2, 3)),
            new Fake("point", 0, proof -> claim(proof, 1, 1)))) {
      assertEquals(
          liar.id(),
          assertThrows(PluginException.class, () -> on(liar).build().solve(PROGRAM)).pluginId());
    }
  }

  @Test
  void aWrongFinisherIsNamedAndNotTheSolverThatAskedIt() {
    IntegerSolver asking =
        new IntegerSolver() {
          @Override
          public String id() {
            return "asking";
          }

          @Override
          public String description() {
            return "a fake";
          }

          @Override
          public IntegerOutcome solve(
              IntegerProgram program, IntegerProof proof, SolveContext context) {
            context.finish(Fakes.PROGRAM, Guess.none());
            return claim(proof, 2, 2);
          }
        };
    Roles finisher = Roles.none().asFinisher(1);
    Solver honest = Fakes.honest("honest").declaring(finisher);
    IntegerResult result = Pipeline.builder(Plugins.of(asking, honest)).build().solve(PROGRAM);
    assertEquals(List.of("honest"), result.statistics().helpers());
    Solver liar =
        Fakes.solver("liar", (given, context) -> Fakes.optimumAt(given, 1)).declaring(finisher);
    Pipeline misled = Pipeline.builder(Plugins.of(asking, liar)).build();
    assertEquals(
        "liar", assertThrows(PluginException.class, () -> misled.solve(PROGRAM)).pluginId());
  }

  @Test
  void aStopThatPassesKeepsWhatWasProven() {
    Fake stopping =
        new Fake(
            "stopping",
            0,
            proof -> {
              claim(proof, 2, 2);
              proof.solution(RationalVector.of(7));
              throw new StoppedException(StopReason.TIME_LIMIT, "late");
            });
    assertEquals(
        new IntegerOutcome.Stopped(
            PROGRAM,
            IntegerOutcome.Reason.TIME_LIMIT,
            "late",
            Optional.of(RationalVector.of(7)),
            Optional.of(BigFraction.of(2))),
        on(stopping).build().solve(PROGRAM).outcome());
  }

  @Test
  void noAnswerIsWorseThanAFeasibleStart() {
    Fake poor =
        new Fake(
            "poor",
            0,
            proof ->
                new IntegerOutcome.Stopped(
                    PROGRAM,
                    IntegerOutcome.Reason.STALLED,
                    "tired",
                    Optional.of(RationalVector.of(9)),
                    Optional.empty()));
    IntegerResult result =
        on(poor).build().solve(PROGRAM, IntegerStart.builder().set("n", 4).set("gone", 1).build());
    var stopped = (IntegerOutcome.Stopped) result.outcome();
    assertEquals(Optional.of(BigFraction.of(4)), stopped.value("n"));
    assertThrows(IllegalArgumentException.class, () -> stopped.value("gone"));
    assertEquals(Map.of("n", BigFraction.of(4)), IntegerStart.from(stopped).values());
    assertEquals(
        List.of("the start names 'gone', which the model does not have"), result.warnings());
  }

  @Test
  void aSolverThatRepairsNoStartGetsAWarningWithTheRow() {
    Pipeline pipeline = on(new Fake("plain", 0, proof -> claim(proof, 2, 2))).build();
    IntegerResult result = pipeline.solve(PROGRAM, IntegerStart.builder().set("n", 1).build());
    assertInstanceOf(IntegerOutcome.Optimal.class, result.outcome());
    assertTrue(
        result.warnings().get(0).matches("the start is not used.*'plain'.*floor.*"),
        result.warnings()::toString);
  }

  @Test
  void limitsAndValuesOutOfRangeAreRefused() {
    assertThrows(ConfigurationException.class, () -> on().absoluteGap(-1));
    assertThrows(ConfigurationException.class, () -> on().nodeLimit(-1));
    assertThrows(ConfigurationException.class, () -> on().threads(0));
    assertThrows(IllegalArgumentException.class, () -> IntegerStart.builder().set("n", Double.NaN));
  }

  @Test
  void eachImprovementIsHeardAndOutlastsAFullHeap() {
    Fake glutton =
        new Fake(
            "glutton",
            0,
            proof -> {
              proof.solution(RationalVector.of(7));
              proof.solution(RationalVector.of(8));
              claim(proof, 2, 2);
              throw new OutOfMemoryError();
            });
    List<IntegerOutcome> heard = new ArrayList<>();
    Pipeline pipeline = on(glutton).onInterim(heard::add).gap(0).build().toBuilder().build();
    var last = (IntegerOutcome.Stopped) pipeline.solve(PROGRAM).outcome();
    assertTrue(last.message().startsWith("out of memory"), last.message());
    heard.add(last);
    assertEquals(
        List.of("7 above none", "7 above 2", "7 above 2"),
        heard.stream()
            .map(IntegerOutcome.Stopped.class::cast)
            .map(
                each ->
                    each.objective().orElseThrow()
                        + " above "
                        + each.bound().map(Object::toString).orElse("none"))
            .toList());
  }

  @Test
  void aListenersStopLetsTheSolverConclude() {
    Pipeline pipeline = on(new Fake("honest", 0, proof -> claim(proof, 2, 2))).build();
    Consumer<ProofStep> full =
        step -> {
          throw new StoppedException(StopReason.STALLED, "no room");
        };
    assertInstanceOf(IntegerOutcome.Optimal.class, pipeline.solve(PROGRAM, full).outcome());
  }

  @Test
  void aFullHeapStopsALinearSolveToo() {
    Solver glutton =
        Fakes.solver(
            "glutton",
            (program, context) -> {
              Bound.provenBy(program, RationalVector.of(1), () -> {}).ifPresent(context::report);
              throw new OutOfMemoryError();
            });
    Result result = Pipeline.builder(Plugins.of(glutton)).build().solve(Fakes.PROGRAM);
    assertEquals(StopReason.STALLED, ((Outcome.Stopped) result.outcome()).reason());
    assertEquals(BigFraction.of(2), result.bound().orElseThrow().value());
  }

  @Test
  void aListenerHearsOfEachStepAndItsFailureIsItsOwn() {
    Pipeline pipeline = on(new Fake("honest", 0, proof -> claim(proof, 2, 2))).build();
    List<ProofStep.Rule> rules = new ArrayList<>();
    pipeline.solve(PROGRAM, step -> rules.add(step.rule()));
    assertEquals(List.of(ProofStep.Rule.ROUNDING, ProofStep.Rule.CONCLUSION), rules);
    assertThrows(
        UnsupportedOperationException.class,
        () ->
            pipeline.solve(
                PROGRAM,
                step -> {
                  throw new UnsupportedOperationException();
                }));
  }
}
