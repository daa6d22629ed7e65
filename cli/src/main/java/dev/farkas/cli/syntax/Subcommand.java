package dev.farkas.cli.syntax;

import java.io.IOException;

/** One of the things that the command does. An instance serves one command line. */
public interface Subcommand {
  /** Returns what it takes. Parsing by it fills in this instance. */
  Syntax syntax();

  /** Does the work, and returns the exit status. */
  int call() throws IOException;
}
