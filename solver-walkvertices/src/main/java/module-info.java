/** Walking on vertices: the oracle, the solver on it, and a whole program as one question. */
module dev.farkas.solver.walkvertices {
  requires dev.farkas.api;
  requires dev.farkas.linalg;
  requires dev.farkas.walk;

  provides dev.farkas.api.FeasibilityOracle with
      dev.farkas.solver.walkvertices.internal.WalkVerticesOracle;
  provides dev.farkas.api.Solver with
      dev.farkas.solver.walkvertices.internal.WalkVerticesSolver,
      dev.farkas.solver.walkvertices.internal.OneQuerySolver;
}
