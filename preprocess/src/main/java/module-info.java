/** Preprocessors: the papers' reformulations, and presolve. */
module dev.farkas.preprocess {
  requires transitive dev.farkas.api;
  requires dev.farkas.linalg;
  requires dev.farkas.walk;

  provides dev.farkas.api.Preprocessor with
      dev.farkas.preprocess.internal.Reformulation.Lift,
      dev.farkas.preprocess.internal.Reformulation.Normalize,
      dev.farkas.preprocess.internal.Reformulation.PrimalDual,
      dev.farkas.preprocess.presolve.Presolve;
}
