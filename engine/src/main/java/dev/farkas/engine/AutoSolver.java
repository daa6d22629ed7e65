package dev.farkas.engine;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;

/** The default solver: it picks one of the others by the roles that they declare. */
final class AutoSolver implements Solver {
  static final String ID = "auto";

  private final Shelf<Solver> others;

  AutoSolver(Shelf<Solver> others) {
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
      if (!widest.includes(Traits.accepts(solver))) {
        widest = Traits.accepts(solver);
      }
    }
    return widest;
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    Solver chosen = new Casting(program).defaultSolver(others, program.form(), !context.steering());
    context.credit(chosen.id());
    return chosen.solve(program, context);
  }
}
