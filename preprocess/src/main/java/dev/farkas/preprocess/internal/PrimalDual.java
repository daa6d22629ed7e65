package dev.farkas.preprocess.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.reformulate.PrimalDualSystem;

/** Offers {@link PrimalDualSystem} as a preprocessor. */
public final class PrimalDual implements Preprocessor {
  /** Makes the preprocessor, which keeps no state. */
  public PrimalDual() {}

  @Override
  public String id() {
    return "primal-dual";
  }

  @Override
  public String description() {
    return "Turns a program and its dual into one system of inequalities";
  }

  @Override
  public Form produces(Form input) {
    return Form.SYSTEM;
  }

  @Override
  public Outcome solve(LinearProgram program, Next next, SolveContext context) {
    return PrimalDualSystem.solve(program, next, context);
  }
}
