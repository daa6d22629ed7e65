package dev.farkas.api.internal.logic;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The lazy rows that one solve has been told of, each once and under a name of its own. */
public final class RevealedRows {
  private record Content(SparseVector terms, Interval sides) {}

  private final LinearProgram program;
  private final List<Row> rows = new ArrayList<>();
  private final Set<Content> known = new HashSet<>();
  private int number;

  /** Takes the program, whose rows they follow. */
  public RevealedRows(LinearProgram program) {
    this.program = program;
  }

  public List<Row> all() {
    return List.copyOf(rows);
  }

  /** Returns a row as it is listed, unless it has been before. */
  public Optional<Row> add(Row given) {
    if (!known.add(new Content(given.coefficients(), given.sides()))) {
      return Optional.empty();
    }
    String name;
    do {
      name = given.name() + "_" + ++number;
    } while (program.row(name).isPresent());
    rows.add(
        new Row(program.rows().size() + rows.size(), name, given.coefficients(), given.sides()));
    return Optional.of(rows.get(rows.size() - 1));
  }
}
