package dev.farkas.engine.internal.svm;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.api.Verifier;
import dev.farkas.engine.internal.run.Controls;
import dev.farkas.engine.internal.run.Run;
import dev.farkas.engine.internal.run.Verified;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One training: its limits cover building the program, solving it and checking the machine. */
public abstract class SvmRun<O> extends Run<O> {
  /** How the quadratic program is solved. */
  public record Setup(
      String solverId,
      Function<LinearProgram, Verified<Outcome>> solver,
      Controls controls,
      long began) {}

  private final SvmProblem problem;
  private final Optional<BigFraction> cost;
  private final Setup setup;
  private @Nullable Verified<Outcome> solved;

  private SvmRun(SvmProblem problem, Optional<BigFraction> cost, Setup setup) {
    super(setup.controls(), setup.began(), false);
    this.problem = problem;
    this.cost = cost;
    this.setup = setup;
  }

  /** Trains a hard margin. */
  public static Verified<SvmOutcome> hardMargin(SvmProblem problem, Setup setup) {
    return new SvmRun<SvmOutcome>(problem, Optional.empty(), setup) {
      @Override
      SvmOutcome machine(SvmProgram program, Outcome optimum) {
        return program.hardMargin(optimum);
      }

      @Override
      protected SvmOutcome verify(SvmOutcome claim, Runnable checkpoint) {
        return unlessWrong(claim, Verifier.objection(problem, claim, checkpoint));
      }

      @Override
      protected SvmOutcome stopped(StoppedException why) {
        return new SvmOutcome.Stopped(problem, why.reason(), String.valueOf(why.getMessage()));
      }
    }.train();
  }

  /** Trains a soft one, at a cost for each unit of shortfall. */
  public static Verified<SoftMarginOutcome> softMargin(
      SvmProblem problem, BigFraction cost, Setup setup) {
    return new SvmRun<SoftMarginOutcome>(problem, Optional.of(cost), setup) {
      @Override
      SoftMarginOutcome machine(SvmProgram program, Outcome optimum) {
        return program.softMargin((Outcome.Optimal) optimum, cost);
      }

      @Override
      protected SoftMarginOutcome verify(SoftMarginOutcome claim, Runnable checkpoint) {
        return unlessWrong(claim, Verifier.objection(problem, claim, checkpoint));
      }

      @Override
      protected SoftMarginOutcome stopped(StoppedException why) {
        return new SoftMarginOutcome.Stopped(
            problem, cost, why.reason(), String.valueOf(why.getMessage()));
      }
    }.train();
  }

  /** Reads the machine off the proven outcome of its program. */
  abstract O machine(SvmProgram program, Outcome optimum);

  final Verified<O> train() {
    SolveContext context = context().build();
    O outcome = execute(context);
    return solved == null
        ? result(outcome, setup.solverId(), context.statistics())
        : result(outcome, solved.solver(), solved.statistics());
  }

  @Override
  protected final O search(SolveContext context) {
    SvmProgram quadratic = new SvmProgram(problem, cost, context::checkpoint);
    solved = setup.solver().apply(quadratic.program);
    if (solved.outcome() instanceof Outcome.Stopped stopped) {
      throw new StoppedException(stopped.reason(), stopped.message());
    }
    return machine(quadratic, solved.outcome());
  }

  private static <O> O unlessWrong(O claim, Optional<String> objection) {
    if (objection.isPresent()) {
      throw new IllegalStateException("a proven program gave a wrong answer: " + objection.get());
    }
    return claim;
  }
}
