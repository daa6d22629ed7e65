/** Kaczmarz-Motzkin oracles: quick on wide cones, and undecided when their budget runs out. */
module dev.farkas.oracle.kaczmarz {
  requires dev.farkas.api;
  requires dev.farkas.linalg;

  provides dev.farkas.api.FeasibilityOracle with
      dev.farkas.oracle.kaczmarz.BlockKaczmarz,
      dev.farkas.oracle.kaczmarz.SamplingKaczmarz;
}
