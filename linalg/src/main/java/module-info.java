/** Exact kernels shared by the built-in modules. Nothing here is public API. */
@SuppressWarnings("module") // The modules that it exports to are compiled later.
module dev.farkas.linalg {
  requires transitive dev.farkas.api;

  exports dev.farkas.linalg.internal to
      dev.farkas.bench,
      dev.farkas.formats,
      dev.farkas.oracle.chubanov,
      dev.farkas.oracle.kaczmarz,
      dev.farkas.preprocess,
      dev.farkas.solver.bisection,
      dev.farkas.solver.simplex,
      dev.farkas.solver.slidejump,
      dev.farkas.solver.walkvertices;
  exports dev.farkas.linalg.internal.cone to
      dev.farkas.bench,
      dev.farkas.oracle.chubanov,
      dev.farkas.oracle.kaczmarz,
      dev.farkas.solver.bisection,
      dev.farkas.solver.slidejump,
      dev.farkas.solver.walkvertices;
}
