package dev.farkas.preprocess.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.reformulate.NormalizedProgram;

/** Offers {@link NormalizedProgram} as a preprocessor. */
public final class Normalize implements Preprocessor {
  /** Makes the preprocessor, which keeps no state. */
  public Normalize() {}

  @Override
  public String id() {
    return "normalize";
  }

  @Override
  public String description() {
    return "Turns a system into min t over unit rows with Ac = 3/5, the papers' working form";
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
    return NormalizedProgram.solve(program, next, context);
  }
}
