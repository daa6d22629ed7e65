package dev.farkas.cli.report;

import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.answer.Work;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Takes down who works on one input and for how long, even if that work has to be left behind. */
public final class WorkLog {
  private final TimeBudget budget;
  private final Map<String, Duration> stages;
  private volatile String solver;

  /** Begins once reading has ended. The name stands until a solver starts. */
  public WorkLog(TimeBudget budget, String solver) {
    this.budget = budget;
    this.solver = solver;
    stages = Map.of("reading", budget.elapsed());
  }

  /** Puts a pipeline under the budget, and listens for its solver. */
  public Pipeline.Builder govern(Pipeline pipeline) {
    return budget.govern(pipeline.toBuilder()).onStart(id -> solver = id);
  }

  /** Returns the work up to now. */
  public Work of(String solverId, List<String> preprocessors, Statistics statistics) {
    return new Work(solverId, preprocessors, statistics, stages, budget.elapsed());
  }

  /** The same for a solver that was left behind, and so reported nothing. */
  public Work abandoned() {
    return of(solver, List.of(), SolveContext.builder().build().statistics());
  }
}
