package dev.farkas.formats.internal.solution;

import dev.farkas.api.LinearProgram;
import dev.farkas.formats.internal.model.Names;

/** The names in our solution and basis files, which their writer and their readers share. */
public final class SolutionNames {
  private SolutionNames() {}

  /** Returns a word of its own for each column. */
  public static Names columns(LinearProgram program) {
    return Names.ofColumns(program, Names::word);
  }

  /** Returns a word of its own for each row. */
  public static Names rows(LinearProgram program) {
    return Names.ofRows(program, Names::word);
  }
}
