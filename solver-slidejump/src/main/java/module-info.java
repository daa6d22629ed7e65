/** The slide and jump walk. */
@SuppressWarnings("module") // The modules that it exports to are compiled later.
module dev.farkas.solver.slidejump {
  requires transitive dev.farkas.api;
  requires dev.farkas.linalg;

  exports dev.farkas.solver.slidejump;
  exports dev.farkas.solver.slidejump.internal to
      dev.farkas.solver.bisection,
      dev.farkas.solver.walkvertices;
  exports dev.farkas.solver.slidejump.steer to
      dev.farkas.solver.bisection;

  provides dev.farkas.api.Solver with
      dev.farkas.solver.slidejump.internal.SlideJumpSolver,
      dev.farkas.solver.slidejump.internal.EdgesSolver,
      dev.farkas.solver.slidejump.internal.ConicSolver;
}
