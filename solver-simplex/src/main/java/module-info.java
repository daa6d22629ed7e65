/** The simplex method for large sparse programs. */
module dev.farkas.solver.simplex {
  requires transitive dev.farkas.api;
  requires dev.farkas.basis;
  requires dev.farkas.interior;
  requires dev.farkas.linalg;

  exports dev.farkas.solver.simplex;

  provides dev.farkas.api.Solver with
      dev.farkas.solver.simplex.SimplexSolver,
      dev.farkas.solver.simplex.concurrent.ConcurrentSolver,
      dev.farkas.solver.simplex.dense.TableauSolver;
}
