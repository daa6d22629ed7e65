package dev.farkas.engine;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.Plugin;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Solver;
import java.util.List;

/** One of the plug-in interfaces, with its name for people. */
record Kind<T extends Plugin>(Class<T> type, String noun) {
  static final Kind<Solver> SOLVER = new Kind<>(Solver.class, "solver");
  static final Kind<FeasibilityOracle> ORACLE = new Kind<>(FeasibilityOracle.class, "oracle");
  static final Kind<Preprocessor> PREPROCESSOR = new Kind<>(Preprocessor.class, "preprocessor");
  static final Kind<IntegerSolver> INTEGER_SOLVER =
      new Kind<>(IntegerSolver.class, "integer solver");
  static final List<Kind<?>> ALL = List.of(SOLVER, ORACLE, PREPROCESSOR, INTEGER_SOLVER);
}
