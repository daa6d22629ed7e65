/** The barrier method for large linear and convex quadratic programs. */
module dev.farkas.solver.barrier {
  requires transitive dev.farkas.api;
  requires dev.farkas.basis;
  requires dev.farkas.interior;

  provides dev.farkas.api.Solver with
      dev.farkas.solver.barrier.BarrierSolver;
}
