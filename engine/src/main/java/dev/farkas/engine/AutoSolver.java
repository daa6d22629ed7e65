package dev.farkas.engine;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.StopReason;
import dev.farkas.engine.internal.run.Declarations;

/** The default solver: it picks one of the others by the roles that they declare. */
final class AutoSolver implements Solver {
  static final String ID = "auto";

  private final PluginIndex<Solver> others;

  AutoSolver(PluginIndex<Solver> others) {
    this.others = others;
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Picks the solver that ranks itself highest for the program";
  }

  @Override
  public Form accepts() {
    Form widest = Form.LINEAR;
    for (Solver solver : others.all()) {
      if (!widest.includes(Declarations.accepts(solver))) {
        widest = Declarations.accepts(solver);
      }
    }
    return widest;
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    RoleRanking ranking = new RoleRanking(program);
    Solver chosen = ranking.defaultSolver(others, program.form(), !context.steering());
    Outcome outcome = credited(chosen, program, context);
    // A context made outside a pipeline may have no finisher for a solver that only guesses.
    boolean stalled =
        outcome instanceof Outcome.Stopped stopped && stopped.reason() == StopReason.STALLED;
    return stalled
        ? ranking
            .fallback(others, chosen, program.form())
            .map(solver -> credited(solver, program, context))
            .orElse(outcome)
        : outcome;
  }

  private static Outcome credited(Solver solver, LinearProgram program, SolveContext context) {
    context.credit(solver.id());
    return solver.solve(program, context);
  }
}
