package dev.farkas.cli.solve;

import dev.farkas.api.IntegerStart;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Sensitivity;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.cli.options.ModelOptions;
import dev.farkas.cli.report.LinearFindings;
import dev.farkas.cli.report.WorkLog;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import dev.farkas.formats.answer.Work;
import java.io.IOException;
import java.util.Optional;

/** The solve of one continuous model, before any analysis. */
record LinearSolve(LinearFindings findings, Work work) {
  /** Solves a model in the time that is left, from another solver's answer or a start if given. */
  static LinearSolve of(
      String file,
      ModelOptions.Input input,
      Optional<GivenSolution> given,
      Optional<IntegerStart> plan,
      Pipeline pipeline,
      TimeBudget budget)
      throws IOException {
    LinearProgram program = input.program();
    WorkLog log = new WorkLog(budget, SolveJob.NO_SOLVER);
    Pipeline governed = log.govern(pipeline).build();
    try {
      Result result =
          budget.solve(
              () ->
                  given.isPresent()
                      ? governed.certify(program, given.get().guess())
                      : plan.isPresent()
                          ? governed.solve(program, StartOption.asHint(plan.get(), program))
                          : governed.solve(program));
      return new LinearSolve(
          new LinearFindings(file, input.changes(), result.outcome(), result.bound()),
          log.of(result.solver(), result.preprocessors(), result.statistics()));
    } catch (StoppedException e) {
      return new LinearSolve(
          LinearFindings.stopped(file, input.changes(), program, e), log.abandoned());
    }
  }

  /** Returns the work up to now, with any other solver that found the basis as a helper. */
  Work workWith(LinearFindings analysed, TimeBudget budget) {
    Statistics helped =
        analysed
            .basis
            .map(Sensitivity::solver)
            .filter(id -> !id.equals(work.solver()))
            .map(work.statistics()::withHelper)
            .orElse(work.statistics());
    return new Work(work.solver(), work.preprocessors(), helped, work.stages(), budget.elapsed());
  }
}
