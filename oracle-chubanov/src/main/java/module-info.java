/** Chubanov's projection and rescaling method as a feasibility oracle. */
module dev.farkas.oracle.chubanov {
  requires transitive dev.farkas.api;
  requires dev.farkas.linalg;

  exports dev.farkas.oracle.chubanov;

  provides dev.farkas.api.FeasibilityOracle with
      dev.farkas.oracle.chubanov.ChubanovOracle;
}
