/** The farkas command. */
@org.jspecify.annotations.NullMarked
module dev.farkas.cli {
  requires dev.farkas.engine;
  requires dev.farkas.formats;
  requires info.picocli;
}
