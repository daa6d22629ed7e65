package dev.farkas.engine;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.PluginException;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SeriesVerifier;
import dev.farkas.api.Solver;
import dev.farkas.api.SolverSession;
import dev.farkas.api.Start;
import dev.farkas.api.StopReason;
import dev.farkas.engine.internal.run.LinearRun;
import dev.farkas.engine.internal.run.Route;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A model that is changed and solved again and again. Each solve begins where the last one ended,
 * whatever its status, and each answer is verified. Not thread-safe.
 *
 * <pre>{@code
 * Session session = Farkas.session(lp);
 * session.solve();
 * oven.atMost(15);
 * Outcome revised = session.solve().outcome();
 * }</pre>
 */
public final class Session {
  private record Kept(String solver, SolverSession session) {}

  private final ProgramBuilder model;
  private final Settings settings;
  private final SeriesVerifier verifier = new SeriesVerifier();
  private Optional<Start> start = Optional.empty();
  private @Nullable Kept kept;

  Session(ProgramBuilder model, Settings settings) {
    this.model = model;
    this.settings = settings;
  }

  /** Returns the model. Change it, or any of its handles, between solves. */
  public ProgramBuilder model() {
    return model;
  }

  /**
   * Answers the model as it stands, as {@link Pipeline#solve(LinearProgram)} does. Of several
   * optima it may give another than a fresh solve; the same series of changes gives the same ones.
   *
   * @throws IllegalArgumentException if a quadratic objective is not convex
   */
  public Result solve() {
    return solve(settings);
  }

  /** Only the first solve is presolved, since a reduced program changes all over with each edit. */
  Result solve(Settings limited) {
    long began = System.nanoTime();
    LinearProgram program = model.build();
    Settings now = kept == null ? limited : limited.withoutDefaultPreprocessor();
    Route route = Router.route(program, now);
    Solver solver = route.solver();
    SolverSession session =
        kept != null && kept.solver().equals(solver.id())
            ? kept.session()
            : PluginException.guard(solver, solver::openSession);
    // A plug-in that throws or runs out of memory may have left its state in any condition.
    kept = null;
    Result result =
        new Result(new LinearRun(program, route, session, verifier, now.controls(), began), start);
    if (!(result.outcome() instanceof Outcome.Stopped stop
        && stop.reason() == StopReason.STALLED)) {
      kept = new Kept(solver.id(), session);
    }
    start = Start.from(result.outcome()).or(() -> start);
    return result;
  }
}
