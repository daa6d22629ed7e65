/** The library with its file formats and default plug-ins: the one module to require. */
module dev.farkas.all {
  requires transitive dev.farkas.engine;
}
