package dev.farkas.engine.internal.run;

import dev.farkas.api.Form;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.PluginException;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import java.util.function.Supplier;

/** A solver that takes over or finishes, held to its word so that no other takes the blame. */
record WatchedSolver(Solver solver, Watch watch) implements Solver {
  /** Sees each outcome before the solver that asked for it does. */
  interface Watch {
    void claimed(Solver solver, LinearProgram program, Outcome outcome, SolveContext context);
  }

  @Override
  public String id() {
    return solver.id();
  }

  @Override
  public String description() {
    return solver.description();
  }

  @Override
  public Form finishes() {
    return Declarations.finishes(solver);
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return watched(program, context, () -> solver.solve(program, context));
  }

  @Override
  public Outcome finish(LinearProgram program, Guess guess, SolveContext context) {
    return watched(program, context, () -> solver.finish(program, guess, context));
  }

  private Outcome watched(LinearProgram program, SolveContext context, Supplier<Outcome> call) {
    Outcome outcome = PluginException.guard(solver, call);
    watch.claimed(solver, program, outcome, context);
    return outcome;
  }
}
