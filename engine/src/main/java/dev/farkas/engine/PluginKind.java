package dev.farkas.engine;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.CutSeparator;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.Plugin;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.Solver;
import java.util.List;

/** One of the plug-in interfaces, with its name for people. */
record PluginKind<T extends Plugin>(Class<T> type, String noun) {
  static final PluginKind<Solver> SOLVER = new PluginKind<>(Solver.class, "solver");
  static final PluginKind<FeasibilityOracle> ORACLE =
      new PluginKind<>(FeasibilityOracle.class, "oracle");
  static final PluginKind<Preprocessor> PREPROCESSOR =
      new PluginKind<>(Preprocessor.class, "preprocessor");
  static final PluginKind<IntegerSolver> INTEGER_SOLVER =
      new PluginKind<>(IntegerSolver.class, "integer solver");
  static final PluginKind<CutSeparator> SEPARATOR =
      new PluginKind<>(CutSeparator.class, "separator");
  static final PluginKind<PrimalHeuristic> HEURISTIC =
      new PluginKind<>(PrimalHeuristic.class, "heuristic");
  static final PluginKind<BranchingRule> BRANCHING_RULE =
      new PluginKind<>(BranchingRule.class, "branching rule");
  static final List<PluginKind<?>> ALL =
      List.of(SOLVER, ORACLE, PREPROCESSOR, INTEGER_SOLVER, SEPARATOR, HEURISTIC, BRANCHING_RULE);
}
