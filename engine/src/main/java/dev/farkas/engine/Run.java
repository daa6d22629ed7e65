package dev.farkas.engine;

import dev.farkas.api.Bound;
import dev.farkas.api.Form;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Plugin;
import dev.farkas.api.PluginException;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SeriesVerifier;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.SolverSession;
import dev.farkas.api.Start;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Verifier;
import dev.farkas.api.internal.threads.Cores;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * One solve. Only the final outcome is verified; what each stage claimed is kept, so that a failure
 * can be traced to the first plug-in that was wrong.
 */
final class Run {
  private record Claim(Plugin plugin, LinearProgram program, Outcome outcome) {}

  private final Settings settings;
  private final Route route;
  private final SolverSession solver;
  private final SeriesVerifier verifier;
  private final Listeners callbacks = new Listeners();
  private final Queue<Claim> claims = new ConcurrentLinkedQueue<>();

  private Run(Settings settings, Route route, SolverSession solver, SeriesVerifier verifier) {
    this.verifier = verifier;
    this.solver = solver;
    this.settings = settings;
    this.route = route;
  }

  static Result solve(LinearProgram program, Optional<Start> start, Settings settings) {
    long began = System.nanoTime();
    Route route = Route.of(program, settings);
    return solve(
        program, start, settings, route, route.solver()::solve, new SeriesVerifier(), began);
  }

  /** Runs a route, with the given work in place of its solver's own. */
  static Result solve(
      LinearProgram program,
      Optional<Start> start,
      Settings settings,
      Route route,
      SolverSession solver,
      SeriesVerifier verifier,
      long began) {
    settings.starts().ifPresent(listener -> listener.accept(route.solver().id()));
    Run run = new Run(settings, route, solver, verifier);
    SolveContext context = run.context(start);
    Outcome outcome = Cores.within(settings.threads(), () -> run.verifiedOutcome(program, context));
    Optional<Bound> bound =
        outcome instanceof Outcome.Stopped ? bound(program, context) : Optional.empty();
    return new Result(
        outcome, bound, route, context.statistics(), Duration.ofNanos(System.nanoTime() - began));
  }

  /** The bounds of the columns alone often limit the objective, which zero multipliers prove. */
  private static Optional<Bound> bound(LinearProgram program, SolveContext context) {
    Bound.provenBy(program, RationalVector.zeros(program.rows().size()), () -> {})
        .ifPresent(context::report);
    return context.bound(program);
  }

  private SolveContext context(Optional<Start> start) {
    SolveContext.Builder context = callbacks.context(settings).oracles(route.oracles());
    start.ifPresent(context::start);
    route.fallback().ifPresent(solver -> context.successor(new Helper(solver)));
    route.finisher().ifPresent(solver -> context.finisher(new Helper(solver)));
    return context.build();
  }

  private Outcome verifiedOutcome(LinearProgram program, SolveContext context) {
    Outcome outcome;
    try {
      outcome = stage(0, program, context);
    } catch (StoppedException | OutOfMemoryError e) {
      outcome = StoppedException.of(e).toOutcome(program, Optional.empty());
    } catch (PluginException e) {
      // A preprocessor may well have choked on a wrong answer from below.
      throw firstWrongClaim().orElse(e);
    }
    callbacks.rethrow();
    Outcome claimed = outcome;
    Outcome answer =
        context.timed(Statistics.VERIFICATION, () -> verified(program, claimed, context));
    callbacks.rethrow();
    return answer;
  }

  /** A check that would hold up a stop is given up, and then nothing is claimed. */
  private Outcome verified(LinearProgram program, Outcome outcome, SolveContext context) {
    try {
      if (verifier.objection(program, outcome, new Grace(context)).isPresent()) {
        throw firstWrongClaim().orElseThrow();
      }
      return outcome;
    } catch (StoppedException | OutOfMemoryError e) {
      return StoppedException.of(e).toOutcome(program, Optional.empty());
    }
  }

  private Outcome stage(int depth, LinearProgram program, SolveContext context) {
    List<Preprocessor> preprocessors = route.preprocessors();
    context.checkpoint();
    if (depth == preprocessors.size()) {
      requireForm(depth, Traits.accepts(route.solver()), program);
      return claim(route.solver(), program, () -> solver.solve(program, context));
    }
    Preprocessor preprocessor = preprocessors.get(depth);
    requireForm(depth, Traits.accepts(preprocessor), program);
    Preprocessor.Next next = (derived, passed) -> stage(depth + 1, derived, passed);
    return claim(preprocessor, program, () -> preprocessor.solve(program, next, context));
  }

  private void requireForm(int depth, Form accepted, LinearProgram program) {
    if (!accepted.includes(program.form()) && depth > 0) {
      throw new PluginException(
          route.preprocessors().get(depth - 1),
          "passed on " + Route.noun(program.form()) + ", which its produces() does not declare",
          null);
    }
  }

  private Outcome claim(Plugin plugin, LinearProgram program, Supplier<Outcome> call) {
    Outcome outcome = PluginException.guard(plugin, call);
    claims.add(new Claim(plugin, program, outcome));
    return outcome;
  }

  /** Claims are in the order they were made, so a stage comes before those that relied on it. */
  private Optional<PluginException> firstWrongClaim() {
    for (Claim claim : claims) {
      Optional<String> objection = Verifier.objection(claim.program(), claim.outcome());
      if (objection.isPresent()) {
        return Optional.of(
            new PluginException(claim.plugin(), "gave a wrong answer: " + objection.get(), null));
      }
    }
    return Optional.empty();
  }

  /** A solver that takes over or finishes, held to its word like any stage. */
  private final class Helper implements Solver {
    private final Solver helper;

    Helper(Solver helper) {
      this.helper = helper;
    }

    @Override
    public String id() {
      return helper.id();
    }

    @Override
    public String description() {
      return helper.description();
    }

    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      return claim(helper, program, () -> helper.solve(program, context));
    }

    @Override
    public Form finishes() {
      return Traits.finishes(helper);
    }

    @Override
    public Outcome finish(LinearProgram program, Guess guess, SolveContext context) {
      return claim(helper, program, () -> helper.finish(program, guess, context));
    }
  }
}
