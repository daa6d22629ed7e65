/** Preprocessors: the papers' reformulations, and presolve. */
module dev.farkas.preprocess {
  requires transitive dev.farkas.api;
  requires dev.farkas.linalg;
  requires dev.farkas.walk;

  provides dev.farkas.api.Preprocessor with
      dev.farkas.preprocess.internal.Lift,
      dev.farkas.preprocess.internal.Normalize,
      dev.farkas.preprocess.internal.PrimalDual,
      dev.farkas.preprocess.presolve.Presolve;
}
