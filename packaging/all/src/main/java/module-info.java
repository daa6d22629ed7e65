/** The library with its file formats and built-in plug-ins: the one module to require. */
module dev.farkas.all {
  requires transitive dev.farkas.engine;
  requires transitive dev.farkas.formats;
  requires transitive dev.farkas.oracle.chubanov;
  requires dev.farkas.oracle.kaczmarz;
  requires dev.farkas.preprocess;
  requires transitive dev.farkas.solver.slidejump;
  requires dev.farkas.solver.barrier;
  requires dev.farkas.solver.branch;
  requires dev.farkas.solver.bisection;
  requires dev.farkas.solver.simplex;
  requires dev.farkas.solver.walkvertices;
}
