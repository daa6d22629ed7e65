package dev.farkas.engine.internal.run;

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
import dev.farkas.api.Reformulation;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Verifier;
import dev.farkas.api.internal.logic.LazyRowsFailure;
import java.util.Optional;
import java.util.function.Consumer;

/** One solve of an integer program, whose proof is checked step by step as it is made. */
public final class IntegerRun extends Run<IntegerOutcome> {
  private final IntegerProgram original;
  private final Reformulation reformulation;

  /** What the solver and the proof have. */
  private final IntegerProgram program;

  private final IntegerRoute route;
  private final Optional<IntegerStart> start;
  private final IntegerProof proof;

  /** Takes a route, and who hears of each step of the proof. */
  public IntegerRun(
      IntegerProgram original,
      IntegerRoute route,
      Optional<IntegerStart> start,
      Optional<Consumer<ProofStep>> steps,
      Controls controls,
      long began) {
    super(controls, began, true);
    this.original = original;
    this.route = route;
    this.start = start;
    reformulation = original.reformulation();
    program = reformulation.program();
    proof =
        steps.isEmpty()
            ? new IntegerProof(program)
            : new IntegerProof(program, listeners.deferred(steps.get()));
  }

  /** Runs the route. */
  public Verified<IntegerOutcome> solve() {
    SolveContext.Builder builder = context().oracles(route.oracles());
    route
        .finisher()
        .ifPresent(solver -> builder.finisher(new WatchedSolver(solver, IntegerRun::check)));
    route.separators().ifPresent(builder::separators);
    route.heuristics().ifPresent(builder::heuristics);
    route.branchingRule().ifPresent(builder::branchingRule);
    start.ifPresent(builder::integerStart);
    controls
        .search()
        .interim()
        .map(listeners::deferred)
        .ifPresent(listener -> proof.onImprovement(() -> listener.accept(restored(interim()))));
    SolveContext context = builder.build();
    String solver = route.solver().id();
    try {
      return result(restored(execute(solver, context)), solver, context.statistics());
    } catch (LazyRowsFailure failure) {
      throw failure.rethrow();
    } catch (PluginException fault) {
      throw fault.getCause() instanceof LazyRowsFailure failure ? failure.rethrow() : fault;
    }
  }

  private IntegerOutcome restored(IntegerOutcome outcome) {
    return reformulation.restore(outcome, proof.lazyRows());
  }

  @Override
  protected IntegerOutcome search(SolveContext context) {
    IntegerSolver solver = route.solver();
    if (route.namesParts() && !PluginException.guard(solver, solver::acceptsSearchPlugins)) {
      context.warn(
          "the separators, heuristics and branching rule are not used, since the solver '"
              + solver.id()
              + "' takes none");
    }
    start.ifPresent(plan -> WarmStartCheck.offer(plan, original, proof, solver, context));
    return PluginException.guard(solver, () -> solver.solve(program, proof, context));
  }

  @Override
  protected IntegerOutcome verify(IntegerOutcome claim, Runnable checkpoint) {
    Optional<String> objection = proof.objection(claim);
    if (objection.isPresent()) {
      throw wrongAnswer(route.solver(), objection.get());
    }
    return withIncumbent(claim);
  }

  @Override
  protected IntegerOutcome stopped(StoppedException why) {
    return proof.outcome(why);
  }

  /** A solver that stops with a point of its own may not know that the start was better. */
  private IntegerOutcome withIncumbent(IntegerOutcome outcome) {
    Optional<RationalVector> best = interim().feasiblePoint();
    if (!(outcome instanceof IntegerOutcome.Stopped stopped)
        || best.isEmpty()
        || best.equals(stopped.point())) {
      return outcome;
    }
    stopped.point().ifPresent(proof::solution);
    return new IntegerOutcome.Stopped(
        stopped.program(),
        stopped.reason(),
        stopped.message(),
        interim().feasiblePoint(),
        stopped.bound());
  }

  private IntegerOutcome interim() {
    return proof.outcome(IntegerOutcome.Reason.STALLED, "the search goes on");
  }

  /** A wrong answer of the finisher would otherwise show as a wrong step of the integer solver. */
  private static void check(
      Solver finisher, LinearProgram given, Outcome outcome, SolveContext context) {
    Optional<String> objection = Verifier.objection(given, outcome, context::checkpoint);
    if (objection.isPresent()) {
      throw wrongAnswer(finisher, objection.get());
    }
  }
}
