package dev.farkas.testkit;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Solver;

/**
 * Naive exact plug-ins that stand in for the rest of a pipeline in a test. They always answer, but
 * only tiny inputs quickly, and discovery does not find them.
 */
public final class Reference {
  private Reference() {}

  /** Returns a complete oracle. */
  public static FeasibilityOracle oracle() {
    return new ReferenceOracle();
  }

  /** Returns a solver of every form, which asks no oracle. */
  public static Solver solver() {
    return new ReferenceSolver();
  }
}
