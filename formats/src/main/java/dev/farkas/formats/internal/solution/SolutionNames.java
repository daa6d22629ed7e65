package dev.farkas.formats.internal.solution;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.formats.internal.model.Names;

/** The names in our solution and basis files, which their writer and their readers share. */
public final class SolutionNames {
  private SolutionNames() {}

  /** Returns a word of its own for each column. */
  public static Names columns(LinearProgram program) {
    return new Names(program.columns().stream().map(Column::name).toList(), Names::word);
  }

  /** Returns a word of its own for each row. */
  public static Names rows(LinearProgram program) {
    return new Names(program.rows().stream().map(Row::name).toList(), Names::word);
  }
}
