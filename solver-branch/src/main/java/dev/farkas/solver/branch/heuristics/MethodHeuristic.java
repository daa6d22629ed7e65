package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.method.Method;

/** A heuristic that is no plug-in. */
public interface MethodHeuristic extends Heuristic {
  /** Returns the method that turns it on. */
  Method method();

  @Override
  default String triesCounter() {
    return method().counter();
  }

  @Override
  default String pointCounter() {
    return method().pointCounter();
  }
}
