package dev.farkas.preprocess.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.SolveContext;
import dev.farkas.testkit.PreprocessorContract;
import dev.farkas.testkit.Programs;
import java.util.List;

class WorkingFormTest implements PreprocessorContract, Preprocessor {
  @Override
  public Preprocessor preprocessor() {
    return this;
  }

  @Override
  public Programs programs() {
    return Programs.upTo(2, 2).withoutHugeNumbers();
  }

  @Override
  public int tries() {
    return 10;
  }

  @Override
  public String id() {
    return "working-form";
  }

  @Override
  public String description() {
    return "The papers' four steps";
  }

  @Override
  public Form produces(Form input) {
    return Form.LINEAR;
  }

  @Override
  public Outcome solve(LinearProgram program, Next next, SolveContext context) {
    Next chain = next;
    for (Preprocessor step :
        List.of(
            new Reformulation.Normalize(),
            new Reformulation.PrimalDual(),
            new Reformulation.Lift(),
            new Reformulation.PrimalDual())) {
      Next rest = chain;
      chain = (derived, inner) -> step.solve(derived, rest, inner);
    }
    return chain.solve(program, context);
  }
}
