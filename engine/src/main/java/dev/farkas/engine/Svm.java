package dev.farkas.engine;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Trains hard-margin support vector machines exactly.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, Algorithm 2, and hal-00722920v23, Algorithm 2"
 */
public final class Svm {
  private Svm() {}

  /** Returns a verified outcome, by the installed plug-ins and default settings. */
  public static SvmOutcome train(SvmProblem problem) {
    return train(problem, Pipeline.builder().build()).outcome();
  }

  /**
   * Returns a verified outcome, by a pipeline's solver, oracles, limits and listeners.
   *
   * @throws ConfigurationException if the pipeline cannot take a quadratic objective
   * @throws dev.farkas.api.PluginException if a plug-in throws, returns null or is wrong
   */
  public static Training train(SvmProblem problem, Pipeline pipeline) {
    long began = System.nanoTime();
    Settings settings = pipeline.settings();
    Callbacks callbacks = new Callbacks();
    SolveContext limits = callbacks.context(settings).build();
    String solver = settings.solver();
    Statistics statistics = limits.statistics();
    SvmOutcome outcome;
    try {
      SparseVector shift =
          problem.throughOrigin()
              ? SparseVector.builder().build()
              : Offsets.shift(problem.points(), limits::checkpoint);
      LinearProgram program = program(problem, shift, limits);
      Result result = withTimeLeft(pipeline, since(began)).solve(program);
      solver = result.solver();
      statistics = result.statistics();
      outcome = translate(problem, shift, result.outcome());
      Optional<String> objection = Verifier.objection(problem, outcome, new Grace(limits));
      if (objection.isPresent()) {
        throw new IllegalStateException("a proven program gave a wrong answer: " + objection.get());
      }
    } catch (StoppedException stop) {
      outcome = new SvmOutcome.Stopped(problem, stop.reason(), String.valueOf(stop.getMessage()));
    }
    callbacks.rethrow();
    return new Training(outcome, solver, statistics, since(began));
  }

  private static Pipeline withTimeLeft(Pipeline pipeline, Duration spent) {
    return pipeline
        .settings()
        .timeLimit()
        .map(limit -> limit.compareTo(spent) < 0 ? Duration.ZERO : limit.minus(spent))
        .map(left -> pipeline.toBuilder().timeLimit(left).build())
        .orElse(pipeline);
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }

  /**
   * Returns the quadratic program, with a row for each shifted point and the bias after the
   * weights.
   */
  private static LinearProgram program(
      SvmProblem problem, SparseVector shift, SolveContext limits) {
    ProgramBuilder builder = LinearProgram.builder();
    Objective objective = builder.minimize();
    BigFraction half = BigFraction.of(1, 2);
    for (int j = 0; j < problem.features(); j++) {
      limits.checkpoint();
      Variable weight = builder.variable("w" + (j + 1));
      objective.plus(half, weight, weight);
    }
    if (!problem.throughOrigin()) {
      builder.variable("bias");
    }
    for (int i = 0; i < problem.points().size(); i++) {
      limits.checkpoint();
      SparseVector point = problem.points().get(i);
      SparseVector.Builder terms = SparseVector.builder().add(point).add(shift);
      if (!problem.throughOrigin()) {
        terms.add(problem.features(), point.denominator(), point.denominator());
      }
      Constraint row = builder.constraint("point" + (i + 1)).plus(terms.build());
      if (problem.sign(i) > 0) {
        row.atLeast(1);
      } else {
        row.atMost(-1);
      }
    }
    return builder.build();
  }

  private static SvmOutcome translate(SvmProblem problem, SparseVector shift, Outcome outcome) {
    if (outcome instanceof Outcome.Optimal optimal) {
      RationalVector point = optimal.point();
      return new SvmOutcome.Separable(
          problem,
          RationalVector.of(
              Arrays.copyOf(point.numerators(), problem.features()), point.denominator()),
          problem.throughOrigin()
              ? BigFraction.ZERO
              : point.get(problem.features()).add(shift.dot(point)),
          RationalVector.of(magnitudes(optimal.duals()), optimal.duals().denominator()));
    }
    if (outcome instanceof Outcome.Infeasible infeasible) {
      // Scaled so that the multipliers of each hull sum to 1.
      BigInteger[] shares = magnitudes(infeasible.farkas());
      BigInteger total = Arrays.stream(shares).reduce(BigInteger.ZERO, BigInteger::add);
      return new SvmOutcome.Inseparable(
          problem,
          RationalVector.of(shares, problem.throughOrigin() ? total : total.shiftRight(1)));
    }
    Outcome.Stopped stopped = (Outcome.Stopped) outcome;
    return new SvmOutcome.Stopped(problem, stopped.reason(), stopped.message());
  }

  private static BigInteger[] magnitudes(RationalVector multipliers) {
    return Arrays.stream(multipliers.numerators()).map(BigInteger::abs).toArray(BigInteger[]::new);
  }

  /** A verified outcome, and how it was reached. Immutable. */
  public static final class Training {
    private final SvmOutcome outcome;
    private final String solver;
    private final Statistics statistics;
    private final Duration elapsed;

    private Training(SvmOutcome outcome, String solver, Statistics statistics, Duration elapsed) {
      this.outcome = outcome;
      this.solver = solver;
      this.statistics = statistics;
      this.elapsed = elapsed;
    }

    /** Returns the outcome, which has passed the verifier. */
    public SvmOutcome outcome() {
      return outcome;
    }

    /** Returns the id of the solver that ran. */
    public String solver() {
      return solver;
    }

    /** Returns the counts, oracle calls, stage times and helpers. */
    public Statistics statistics() {
      return statistics;
    }

    /** Returns the time from the call to the end of verification. */
    public Duration elapsed() {
      return elapsed;
    }
  }
}
