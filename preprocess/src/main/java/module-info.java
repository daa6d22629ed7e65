/** Preprocessors: the papers' reformulations, and presolve. */
@SuppressWarnings("module") // The modules that it exports to are compiled later.
module dev.farkas.preprocess {
  requires transitive dev.farkas.api;
  requires dev.farkas.linalg;

  exports dev.farkas.preprocess.internal to
      dev.farkas.bench,
      dev.farkas.solver.bisection,
      dev.farkas.solver.walkvertices;

  provides dev.farkas.api.Preprocessor with
      dev.farkas.preprocess.internal.Lift,
      dev.farkas.preprocess.internal.Normalize,
      dev.farkas.preprocess.internal.PrimalDual,
      dev.farkas.preprocess.presolve.Presolve;
}
