/** The slide and jump walk. */
module dev.farkas.solver.slidejump {
  requires transitive dev.farkas.api;
  requires dev.farkas.basis;
  requires dev.farkas.linalg;
  requires dev.farkas.walk;

  exports dev.farkas.solver.slidejump;

  provides dev.farkas.api.Solver with
      dev.farkas.solver.slidejump.internal.SlideJumpSolver,
      dev.farkas.solver.slidejump.internal.EdgesSolver,
      dev.farkas.solver.slidejump.internal.ConicSolver;
}
