package dev.farkas.engine;

import dev.farkas.api.Form;
import dev.farkas.api.Guess;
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
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Verifier;
import dev.farkas.api.internal.threads.Cores;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** One solve of an integer program. */
final class IntegerRun {
  private IntegerRun() {}

  static IntegerResult solve(
      IntegerProgram program,
      Optional<IntegerStart> start,
      Optional<Consumer<ProofStep>> steps,
      Settings settings) {
    Objects.requireNonNull(program, "program");
    long began = System.nanoTime();
    Plugins plugins = settings.plugins();
    Casting casting = new Casting(program.relaxation());
    String id = settings.search().solver();
    IntegerSolver solver =
        id.equals(AutoSolver.ID)
            ? casting.integerSolver(plugins.integerSolvers)
            : plugins.integerSolvers.get(id);
    settings.starts().ifPresent(listener -> listener.accept(solver.id()));
    Listeners callbacks = Listeners.ofSearch();
    SolveContext.Builder builder =
        callbacks.context(settings).oracles(casting.oracles(plugins.oracles));
    casting
        .finisher(plugins.givenSolvers, Form.LINEAR)
        .ifPresent(finisher -> builder.finisher(new Checked(finisher)));
    start.ifPresent(builder::integerStart);
    List<String> warnings = new CopyOnWriteArrayList<>();
    SolveContext context = builder.onWarning(warnings::add).build();
    IntegerProof proof =
        steps.isEmpty()
            ? new IntegerProof(program)
            : new IntegerProof(program, callbacks.deferred(steps.get()));
    settings
        .search()
        .interim()
        .map(callbacks::deferred)
        .ifPresent(listener -> proof.onImprovement(() -> listener.accept(interim(proof))));
    IntegerOutcome outcome;
    try {
      start.ifPresent(plan -> StartCheck.offer(plan, program, proof, solver, context));
      outcome =
          Cores.within(
              settings.threads(),
              () -> PluginException.guard(solver, () -> solver.solve(program, proof, context)));
    } catch (StoppedException | OutOfMemoryError e) {
      outcome = proof.outcome(StoppedException.of(e));
    }
    callbacks.rethrow();
    IntegerOutcome claimed = outcome;
    Optional<String> objection =
        context.timed(Statistics.VERIFICATION, () -> proof.objection(claimed));
    if (objection.isPresent()) {
      throw new PluginException(solver, "gave a wrong answer: " + objection.get(), null);
    }
    return new IntegerResult(
        withBestPoint(outcome, proof),
        solver.id(),
        context.statistics(),
        Duration.ofNanos(System.nanoTime() - began),
        warnings);
  }

  /** A solver that stops with a point of its own may not know that the start was better. */
  private static IntegerOutcome withBestPoint(IntegerOutcome outcome, IntegerProof proof) {
    Optional<RationalVector> best = interim(proof).feasiblePoint();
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
        interim(proof).feasiblePoint(),
        stopped.bound());
  }

  private static IntegerOutcome interim(IntegerProof proof) {
    return proof.outcome(IntegerOutcome.Reason.STALLED, "the search goes on");
  }

  /** The finisher, held to its word, so that the integer solver does not take the blame for it. */
  private record Checked(Solver finisher) implements Solver {
    @Override
    public String id() {
      return finisher.id();
    }

    @Override
    public String description() {
      return finisher.description();
    }

    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      return finish(program, Guess.none(), context);
    }

    @Override
    public Outcome finish(LinearProgram program, Guess guess, SolveContext context) {
      Outcome outcome =
          PluginException.guard(finisher, () -> finisher.finish(program, guess, context));
      Optional<String> objection = Verifier.objection(program, outcome, context::checkpoint);
      if (objection.isPresent()) {
        throw new PluginException(finisher, "gave a wrong answer: " + objection.get(), null);
      }
      return outcome;
    }
  }
}
