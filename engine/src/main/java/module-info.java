/** Finds plug-ins, joins them into pipelines and verifies what they answer. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Guice is automatic.
module dev.farkas.engine {
  requires transitive dev.farkas.api;
  requires transitive com.google.guice;
  // An automatic module cannot ask for its own dependencies, so these two are Guice's.
  requires com.google.common;
  requires transitive jakarta.inject;

  exports dev.farkas.engine;

  uses dev.farkas.api.Solver;
  uses dev.farkas.api.FeasibilityOracle;
  uses dev.farkas.api.Preprocessor;
  uses dev.farkas.api.IntegerSolver;
  uses dev.farkas.api.CutSeparator;
  uses dev.farkas.api.PrimalHeuristic;
  uses dev.farkas.api.BranchingRule;
}
