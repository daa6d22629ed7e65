package dev.farkas.bench.experiments;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Runs the cases, with every answer verified. Limits and times are in the solving thread's
 * processor time, so that a busy machine gives the same tables.
 */
record Lab(double limit, int seeds, int maxColumns) {
  enum End {
    PROVEN,
    UNDECIDED,
    OUT_OF_TIME
  }

  record Run(End end, Statistics statistics, double seconds) {
    boolean isProven() {
      return end == End.PROVEN;
    }
  }

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Returns a solver's pipeline with no preprocessor. */
  static Pipeline.Builder pipeline(String solver, boolean steered) {
    return Pipeline.builder().solver(solver).preprocessors().steering(steered);
  }

  Run solve(Pipeline.Builder pipeline, LinearProgram program) {
    Clock clock = new Clock(limit);
    Result result = pipeline.cancelWhen(clock).build().solve(program);
    End end = result.outcome() instanceof Outcome.Stopped stop ? end(stop.reason()) : End.PROVEN;
    return new Run(end, result.statistics(), clock.seconds());
  }

  Run decide(FeasibilityOracle oracle, IntegerMatrix matrix) {
    Clock clock = new Clock(limit);
    SolveContext context =
        SolveContext.builder().oracles(List.of(oracle)).cancelWhen(clock).build();
    End end = End.PROVEN;
    try {
      context.decide(matrix);
    } catch (StoppedException stop) {
      end = end(stop.reason());
    }
    return new Run(end, context.statistics(), clock.seconds());
  }

  private static End end(StopReason reason) {
    return reason == StopReason.CANCELLED ? End.OUT_OF_TIME : End.UNDECIDED;
  }

  /** Returns the middle value, or the upper of the two. */
  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static final class Clock implements BooleanSupplier {
    private final long thread = Thread.currentThread().getId();
    private final long start = THREADS.getCurrentThreadCpuTime();
    private final double limit;
    private volatile long nextLook = System.nanoTime();

    Clock(double limit) {
      this.limit = limit;
    }

    double seconds() {
      return (THREADS.getThreadCpuTime(thread) - start) / 1e9;
    }

    /** Processor time is slow to read, and cannot pass faster than the wall clock. */
    @Override
    public boolean getAsBoolean() {
      if (System.nanoTime() - nextLook < 0) {
        return false;
      }
      double left = Math.min(limit - seconds(), 1);
      nextLook = System.nanoTime() + (long) (left * 1e9);
      return left <= 0;
    }
  }
}
