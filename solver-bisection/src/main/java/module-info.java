/** Walks through the interior that keep their distance to the closest rows. */
module dev.farkas.solver.bisection {
  requires dev.farkas.api;
  requires dev.farkas.linalg;
  requires dev.farkas.basis;
  requires dev.farkas.walk;

  provides dev.farkas.api.Solver with
      dev.farkas.solver.bisection.internal.BisectionSolver,
      dev.farkas.solver.bisection.internal.CornerSolver,
      dev.farkas.solver.bisection.internal.RankedSolver;
}
