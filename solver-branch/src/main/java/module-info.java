/** Branch and cut for integer programs. */
module dev.farkas.solver.branch {
  requires transitive dev.farkas.api;
  requires dev.farkas.basis;
  requires dev.farkas.interior;

  provides dev.farkas.api.IntegerSolver with
      dev.farkas.solver.branch.BranchSolver;
  provides dev.farkas.api.CutSeparator with
      dev.farkas.solver.branch.plugins.CoverCuts,
      dev.farkas.solver.branch.plugins.GomoryCuts;
  provides dev.farkas.api.PrimalHeuristic with
      dev.farkas.solver.branch.plugins.Locks,
      dev.farkas.solver.branch.plugins.TrivialPoints;
  provides dev.farkas.api.BranchingRule with
      dev.farkas.solver.branch.plugins.ReliabilityBranching;
}
