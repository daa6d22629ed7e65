package dev.farkas.engine;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import java.util.ArrayList;
import java.util.List;

/** The default solver: it picks one of the others by the program's shape and number size. */
final class AutoSolver implements Solver {
  static final String ID = "auto";
  static final String SIMPLEX = "simplex";
  static final String SLIDE_AND_JUMP = "slidejump";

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
    return "Picks simplex or slidejump by the program's shape and the size of its numbers";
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
    Solver chosen = choose(program, program.form(), !context.steering());
    context.credit(chosen.id());
    return chosen.solve(program, context);
  }

  /** Picks a solver for a program that will reach it in the given form. */
  Solver choose(LinearProgram program, Form form, boolean walkWanted) {
    boolean walk = walkWanted || Shape.of(program).favoursWalk();
    List<Solver> ranked = new ArrayList<>();
    others.find(walk ? SLIDE_AND_JUMP : SIMPLEX).ifPresent(ranked::add);
    others.find(walk ? SIMPLEX : SLIDE_AND_JUMP).ifPresent(ranked::add);
    ranked.addAll(others.all());
    for (Solver solver : ranked) {
      if (Traits.accepts(solver).includes(form)) {
        return solver;
      }
    }
    throw new ConfigurationException(
        (ranked.isEmpty() ? "no solver is installed" : "no solver takes " + Route.noun(form))
            + "; add dev.farkas:farkas-all or dev.farkas:farkas-solver-slidejump");
  }
}
