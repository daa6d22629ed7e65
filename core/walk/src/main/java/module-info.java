/** Faces, slides, steering and the papers' reformulations. Nothing here is public API. */
@SuppressWarnings("module") // The modules that it exports to are compiled later.
module dev.farkas.walk {
  requires transitive dev.farkas.api;
  requires transitive dev.farkas.linalg;
  requires dev.farkas.basis;

  exports dev.farkas.walk.internal to
      dev.farkas.solver.bisection,
      dev.farkas.solver.slidejump,
      dev.farkas.solver.walkvertices;
  exports dev.farkas.walk.internal.exact to
      dev.farkas.solver.bisection,
      dev.farkas.solver.slidejump,
      dev.farkas.solver.walkvertices;
  exports dev.farkas.walk.internal.steer to
      dev.farkas.solver.bisection,
      dev.farkas.solver.slidejump;
  exports dev.farkas.walk.internal.reformulate to
      dev.farkas.preprocess,
      dev.farkas.solver.bisection,
      dev.farkas.solver.walkvertices;
}
