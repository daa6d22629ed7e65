package dev.farkas.testkit;

import dev.farkas.api.Constraint;
import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Plugin;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.StopReason;
import dev.farkas.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;

/** The tests that every solver must pass. A test class implements {@link #solver()}. */
public interface SolverContract extends ProgramContract {
  /** Returns the solver under test. */
  Solver solver();

  @Override
  default Plugin plugin() {
    return solver();
  }

  @Override
  default Form form() {
    return solver().accepts();
  }

  @Override
  default Outcome answer(LinearProgram program, SolveContext context) {
    return solver().solve(program, context);
  }

  /** It reaches a checkpoint before it has solved a dense program. */
  @Example
  default void honoursCancellation() {
    LinearProgram program = denseProgram();
    for (boolean steered : steering()) {
      SolveContext context = context().steering(steered).cancelWhen(() -> true).build();
      Outcome outcome = Checks.verified(program, () -> answer(program, context));
      Checks.require(
          outcome instanceof Outcome.Stopped stopped && stopped.reason() == StopReason.CANCELLED,
          "the solve was cancelled, yet its outcome is " + Checks.verdict(outcome));
    }
  }

  private LinearProgram denseProgram() {
    Random random = new Random(1);
    ProgramBuilder builder = LinearProgram.builder();
    List<Variable> variables = new ArrayList<>();
    for (int j = 0; j < 6; j++) {
      variables.add(builder.variable("x" + j).atLeast(0));
      builder.objective().plus(form() == Form.SYSTEM ? 0 : 1, variables.get(j));
    }
    for (int i = 0; i < 9; i++) {
      Constraint row = builder.constraint("r" + i).atLeast(10 + i);
      variables.forEach(variable -> row.plus(random.nextInt(12) - 3, variable));
    }
    return builder.build();
  }
}
