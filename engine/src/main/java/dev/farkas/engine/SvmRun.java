package dev.farkas.engine;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.api.Verifier;
import java.time.Duration;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** One training: its limits cover building the program, solving it and checking the machine. */
final class SvmRun {
  String solver;
  Statistics statistics;

  private final long began = System.nanoTime();
  private final Pipeline pipeline;
  private final Listeners callbacks = new Listeners();
  private final SolveContext limits;

  SvmRun(Pipeline pipeline) {
    this.pipeline = pipeline;
    limits = callbacks.context(pipeline.settings()).build();
    solver = pipeline.settings().solver();
    statistics = limits.statistics();
  }

  SvmOutcome hardMargin(SvmProblem problem) {
    try {
      SvmProgram machine = new SvmProgram(problem, Optional.empty(), limits::checkpoint);
      SvmOutcome outcome = machine.hardMargin(solve(machine.program));
      requireNo(Verifier.objection(problem, outcome, new Grace(limits)));
      return outcome;
    } catch (StoppedException stop) {
      return new SvmOutcome.Stopped(problem, stop.reason(), String.valueOf(stop.getMessage()));
    } finally {
      callbacks.rethrow();
    }
  }

  SoftMarginOutcome softMargin(SvmProblem problem, BigFraction cost) {
    try {
      SvmProgram machine = new SvmProgram(problem, Optional.of(cost), limits::checkpoint);
      SoftMarginOutcome outcome =
          machine.softMargin((Outcome.Optimal) solve(machine.program), cost);
      requireNo(Verifier.objection(problem, outcome, new Grace(limits)));
      return outcome;
    } catch (StoppedException stop) {
      return new SoftMarginOutcome.Stopped(
          problem, cost, stop.reason(), String.valueOf(stop.getMessage()));
    } finally {
      callbacks.rethrow();
    }
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }

  private Outcome solve(LinearProgram program) {
    Result result = withTimeLeft().solve(program);
    solver = result.solver();
    statistics = result.statistics();
    if (result.outcome() instanceof Outcome.Stopped stopped) {
      throw new StoppedException(stopped.reason(), stopped.message());
    }
    return result.outcome();
  }

  private Pipeline withTimeLeft() {
    Duration spent = elapsed();
    return pipeline
        .settings()
        .timeLimit()
        .map(limit -> limit.compareTo(spent) < 0 ? Duration.ZERO : limit.minus(spent))
        .map(left -> pipeline.toBuilder().timeLimit(left).build())
        .orElse(pipeline);
  }

  private static void requireNo(Optional<String> objection) {
    if (objection.isPresent()) {
      throw new IllegalStateException("a proven program gave a wrong answer: " + objection.get());
    }
  }
}
