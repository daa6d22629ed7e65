package dev.farkas.api;

/** Wraps the next solver: transforms the program, solves it, and maps the outcome back. */
public interface Preprocessor extends Plugin {
  /** The rest of the pipeline. */
  @FunctionalInterface
  interface Next {
    /** Answers a transformed program. */
    Outcome solve(LinearProgram program, SolveContext context);
  }

  /** Answers {@code program}, certificate included, calling {@code next} as often as it must. */
  Outcome solve(LinearProgram program, Next next, SolveContext context);

  /** Returns the widest form that it can transform. A pipeline refuses anything wider. */
  default Form accepts() {
    return Form.LINEAR;
  }

  /** Returns the widest form that it passes on when it is given this one. */
  default Form produces(Form input) {
    return input;
  }
}
