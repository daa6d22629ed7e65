package dev.farkas.formats.internal.solution;

import dev.farkas.api.Column;
import dev.farkas.api.Guess;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Literal;
import dev.farkas.formats.internal.text.NumberScanner;
import dev.farkas.formats.internal.text.Quotients;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a solution file says of a program's columns and rows, as it is read. */
public final class SolutionDraft {
  private final LinearProgram program;
  private final NumberScanner numbers = new NumberScanner();
  private final @Nullable String[] values;
  private final Guess.@Nullable Place[] places;
  private final List<RowClaim> rows = new ArrayList<>();
  private @Nullable Map<String, Optional<Column>> byLooseName;
  private long room = Runtime.getRuntime().maxMemory() / 6;
  private boolean hasPoint;
  private boolean hasBasis;

  private record RowClaim(String name, @Nullable String dual, Guess.@Nullable Place place) {}

  /** The names that the program lacks, or null if such a name is a fault. */
  private final @Nullable Set<String> strangers;

  SolutionDraft(LinearProgram program, @Nullable Set<String> strangers) {
    this.strangers = strangers;
    this.program = program;
    values = new String[program.columns().size()];
    places = new Guess.Place[values.length];
  }

  LinearProgram program() {
    return program;
  }

  /**
   * Finds a column by its name, by the one that we write for it, or as other solvers write it:
   * without its blanks, or with underscores.
   */
  Optional<Column> find(String name) {
    Optional<Column> exact = program.column(name);
    if (exact.isPresent()) {
      return exact;
    }
    if (byLooseName == null) {
      byLooseName = looseNames();
    }
    return byLooseName.getOrDefault(name, Optional.empty());
  }

  /** A name that two columns could have stands for neither. */
  private Map<String, Optional<Column>> looseNames() {
    Map<String, Optional<Column>> loose = new HashMap<>();
    for (Column column : program.columns()) {
      if (column.name().contains(" ")) {
        for (String filler : List.of("", "_")) {
          loose.merge(
              column.name().replace(" ", filler),
              Optional.of(column),
              (first, second) -> Optional.empty());
        }
      }
    }
    Names written = SolutionNames.columns(program);
    for (Column column : program.columns()) {
      if (!written.get(column.index()).equals(column.name())) {
        loose.put(written.get(column.index()), Optional.of(column));
      }
    }
    return loose;
  }

  /** Returns the index of a column, or -1 for one whose claims are to be passed over. */
  int column(String name) {
    Optional<Column> column = find(name);
    if (column.isEmpty()) {
      if (strangers == null) {
        throw unknown("column", name);
      }
      strangers.add(kept(name));
    }
    return column.map(Column::index).orElse(-1);
  }

  static BadInput unknown(String kind, String name) {
    return new BadInput(
        "the model has no "
            + kind
            + " named "
            + Text.quoted(name)
            + "; is this the solution of another model?");
  }

  /** Where order stands for names, a file must have as many columns as the program. */
  void requireColumns(int columns) {
    if (columns != values.length) {
      throw new BadInput(
          "the solution has " + columns + " columns, but the model has " + values.length);
    }
  }

  /** Says that the file has a point, in which the columns that it leaves out are 0. */
  void expectPoint() {
    hasPoint = true;
  }

  /** Says that the file has a basis, in which the rows that it leaves out are basic. */
  void expectBasis() {
    hasBasis = true;
  }

  void value(int column, String text) {
    if (column >= 0) {
      requireFirst(values[column] == null, column);
      values[column] = number(text);
    }
    expectPoint();
  }

  /** Takes a column's place in the basis, if the file gives one. */
  void place(int column, Guess.@Nullable Place place) {
    if (place != null && column >= 0) {
      requireFirst(places[column] == null, column);
      places[column] = place;
    }
    hasBasis |= place != null;
  }

  private void requireFirst(boolean first, int column) {
    if (!first) {
      throw new BadInput(
          "the column " + Text.quoted(program.columns().get(column).name()) + " is listed twice");
    }
  }

  /** Adds the next row. Solvers rename and drop rows, so they are matched when all are known. */
  void row(String name, @Nullable String dual, Guess.@Nullable Place place) {
    rows.add(new RowClaim(kept(name), dual == null ? null : number(dual), place));
  }

  boolean isNumber(String word) {
    return numbers.parse(word) != null;
  }

  /** Returns a word that must be a finite number. */
  String number(String word) {
    Literal number = numbers.require(word);
    if (number.isInfinite()) {
      throw new BadInput(Text.quoted(word) + " is not a finite number");
    }
    int slash = word.indexOf('/');
    if (slash >= 0 && NumberScanner.skipDigits(word, slash + 1) < word.length()) {
      throw new BadInput("the denominator of " + Text.quoted(word) + " is not a positive integer");
    }
    return kept(word);
  }

  /** Returns a word that is to stay in memory, if there is room for it. */
  String kept(String word) {
    room -= 64L + word.length();
    if (room < 0) {
      throw new BadInput("the solution is too large for this heap; raise -Xmx if you trust it");
    }
    return word;
  }

  /** Tells whether the file gives a column a value. */
  public boolean hasValue(int column) {
    return values[column] != null;
  }

  /** Returns the values exactly as they are written. */
  public Optional<RationalVector> point() {
    return hasPoint ? Optional.of(new Quotients().vector(values)) : Optional.empty();
  }

  /** Returns the duals and the basis, as far as the file has them. */
  public Guess withoutPoint() {
    int[] indices = rowIndices();
    @Nullable String[] duals = new String[program.rows().size()];
    List<Guess.Place> ofRows =
        new ArrayList<>(Collections.nCopies(duals.length, Guess.Place.BASIC));
    boolean hasDuals = false;
    for (int k = 0; k < indices.length; k++) {
      RowClaim row = rows.get(k);
      if (indices[k] >= 0 && row.dual != null) {
        duals[indices[k]] = row.dual;
        hasDuals = true;
      }
      if (indices[k] >= 0 && row.place != null) {
        ofRows.set(indices[k], row.place);
      }
    }
    Guess guess =
        hasDuals ? Guess.none().withDuals(new Quotients().vector(duals).toDoubles()) : Guess.none();
    return hasBasis
        ? guess.withBasis(
            Arrays.stream(places)
                .map(place -> Objects.requireNonNullElse(place, Guess.Place.AT_LOWER))
                .toList(),
            ofRows)
        : guess;
  }

  /**
   * Goes by the names if all are known, or if all rows are named, as they are beside the objective.
   * Else goes by the order: with or without the free rows, and perhaps with the objective last.
   */
  private int[] rowIndices() {
    int[] named =
        rows.stream().mapToInt(row -> program.row(row.name).map(Row::index).orElse(-1)).toArray();
    long known = Arrays.stream(named).filter(index -> index >= 0).count();
    if (known == named.length || known == program.rows().size()) {
      return named;
    }
    int[] all = IntStream.range(0, program.rows().size()).toArray();
    int[] bounded =
        program.rows().stream()
            .filter(row -> !row.sides().equals(Interval.FREE))
            .mapToInt(Row::index)
            .toArray();
    for (int surplus = 0; surplus <= 1; surplus++) {
      for (int[] order : List.of(all, bounded)) {
        if (order.length + surplus == named.length) {
          return IntStream.range(0, named.length)
              .map(k -> k < order.length ? order[k] : -1)
              .toArray();
        }
      }
    }
    return named;
  }
}
