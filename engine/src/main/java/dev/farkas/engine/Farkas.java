package dev.farkas.engine;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;

/** Solves programs with the installed plug-ins and default settings. {@link Pipeline} has more. */
public final class Farkas {
  private Farkas() {}

  /**
   * Returns a verified outcome. Interrupting the thread gives a stopped one.
   *
   * @throws ConfigurationException if no installed solver takes the program
   * @throws dev.farkas.api.PluginException if a plug-in throws, returns null or is wrong
   */
  public static Outcome solve(LinearProgram program) {
    return Pipeline.builder().build().solve(program).outcome();
  }

  /** Solves a changed program, beginning where an earlier solve ended. */
  public static Outcome solve(LinearProgram program, Outcome earlier) {
    return Pipeline.builder().build().solve(program, earlier).outcome();
  }
}
