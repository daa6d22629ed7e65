package dev.farkas.solver.branch.search;

import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.relaxation.RelaxedPoint;
import org.jspecify.annotations.Nullable;

/**
 * Runs the heuristics between the nodes of a program with lazy rows, whose callback no other thread
 * may call.
 */
final class HeuristicTurns {
  /** Their share of the work, with a point and without. */
  private static final double SHARE = 0.05;

  private static final double SHARE_WITHOUT_POINT = 0.3;

  private final SearchRun run;
  private final WorkMeter meter;
  private final HeuristicScheduler scheduler;
  private final long begun;
  private @Nullable HeuristicRunner heuristics;
  private long work;

  HeuristicTurns(SearchRun run) {
    this.run = run;
    meter = run.search.meter;
    scheduler = new HeuristicScheduler(run.search.methods);
    begun = meter.now();
  }

  /** Runs the next one, if their share allows a whole call. */
  void offerTurn() {
    Model model = run.program.model;
    long allowance = HeuristicScheduler.allowance(model);
    double share = run.search.incumbent.value() == null ? SHARE_WITHOUT_POINT : SHARE;
    long before = meter.now();
    if (work + allowance > share * (before - begun)) {
      return;
    }
    if (heuristics == null) {
      heuristics =
          model.forHeuristics().map(copy -> new HeuristicRunner(run.search, copy)).orElse(null);
    }
    if (heuristics != null) {
      heuristics.follow(
          run.atRoot, RelaxedPoint.of(run.program.relaxation, false), run.pseudocosts);
      scheduler.runNext(heuristics, allowance);
    }
    work += Math.max(allowance / 20, meter.now() - before);
  }
}
