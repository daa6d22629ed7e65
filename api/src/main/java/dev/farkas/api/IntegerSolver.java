package dev.farkas.api;

/** Answers integer programs. */
public interface IntegerSolver extends Plugin {
  /**
   * Answers a program, and makes the steps that back the answer in the given proof. It calls {@link
   * SolveContext#checkpoint()} several times a second. If it lets a stop pass, the user gets what
   * the proof holds by then. Its {@link #roles} are asked with the relaxation.
   */
  IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context);

  /**
   * Tells whether it completes or repairs an {@linkplain SolveContext#integerStart() integer start}
   * that is not feasible as it stands. If not, a pipeline warns that such a start is not used. A
   * feasible one is in the proof before any solver begins.
   */
  default boolean repairsStarts() {
    return false;
  }

  /**
   * Tells whether it takes {@linkplain IntegerProgram#indicators() indicators}. Every solver gets
   * the {@linkplain IntegerProgram#reformulation() reformulation} of a program, and one that says
   * no only if that has none left.
   */
  default boolean acceptsIndicators() {
    return false;
  }

  /**
   * Tells whether it takes lazy rows, which it {@linkplain IntegerProof#brokenLazySides asks the
   * proof} for. If not, it never gets a program that has any.
   */
  default boolean acceptsLazyRows() {
    return false;
  }

  /**
   * Tells whether it runs the context's {@linkplain SolveContext#separators() separators},
   * heuristics and branching rule. If not, a pipeline warns that those it names are not used.
   */
  default boolean acceptsSearchPlugins() {
    return false;
  }
}
