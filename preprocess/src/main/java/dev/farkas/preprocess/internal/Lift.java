package dev.farkas.preprocess.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.reformulate.LiftedProgram;

/** Offers {@link LiftedProgram} as a preprocessor. */
public final class Lift implements Preprocessor {
  /** Makes the preprocessor, which keeps no state. */
  public Lift() {}

  @Override
  public String id() {
    return "lift";
  }

  @Override
  public String description() {
    return "Turns a system Ax >= b into min t subject to Ax + t >= b, t >= 0";
  }

  @Override
  public Form accepts() {
    return Form.SYSTEM;
  }

  @Override
  public Form produces(Form input) {
    return Form.LINEAR;
  }

  @Override
  public Outcome solve(LinearProgram program, Next next, SolveContext context) {
    return LiftedProgram.solve(program, next, context);
  }
}
