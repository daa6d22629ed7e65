package dev.farkas.formats.internal.solution;

import dev.farkas.api.Guess;
import dev.farkas.formats.internal.text.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The solution files of HiGHS, raw, sparse, as tables or without names, and its basis files. */
final class HighsParser {
  /** Of a line in a table: the lower and upper end, the value and the dual. */
  private static final int TABLE_NUMBERS = 4;

  private final WordLines lines;
  private final SolutionDraft claims;

  /** The rows come in one list for their duals, and in another for their places. */
  private final List<String> rowNames = new ArrayList<>();

  private final List<String> duals = new ArrayList<>();
  private final List<Guess.Place> places = new ArrayList<>();

  private HighsParser(WordLines lines, SolutionDraft claims) {
    this.lines = lines;
    this.claims = claims;
  }

  static void parse(WordLines lines, SolutionDraft claims) throws IOException {
    new HighsParser(lines, claims).sections();
  }

  private void sections() throws IOException {
    boolean begun = false;
    // Ranges come last, and are no part of a solution.
    while (lines.advance() && !(begun && lines.text().equals("# Ranging"))) {
      boolean primal = lines.startsWith("# Primal");
      if (primal || lines.startsWith("# Dual")) {
        begun = true;
        if (isPresent()) {
          values(primal);
        }
      } else if (lines.startsWith("HiGHS")) {
        begun = true;
        boolean named = !lines.text().endsWith("v1");
        if (isPresent()) {
          basis(named);
        }
      } else if (begun && !lines.text().equals("# Basis")) {
        throw lines.expected("a section of a HiGHS solution");
      }
    }
    if (!begun) {
      throw new BadInput("the file ends before its values");
    }
    for (int k = 0; k < Math.max(duals.size(), places.size()); k++) {
      claims.row(
          k < rowNames.size() ? rowNames.get(k) : "",
          k < duals.size() ? duals.get(k) : null,
          k < places.size() ? places.get(k) : null);
    }
  }

  private boolean isPresent() throws IOException {
    lines.require("the status of its section");
    return !lines.text().equals("None");
  }

  private void values(boolean primal) throws IOException {
    if (primal) {
      claims.expectPoint();
      lines.require("the objective");
    }
    int columns = count("Columns");
    // A negative count begins the nonzero values, each with its index after it, and no rows follow.
    int after = columns < 0 ? 2 : 1;
    for (int k = 0; k < Math.abs(columns); k++) {
      int column = claims.column(name(after));
      if (primal) {
        claims.value(column, lines.word(lines.size() - after));
      }
    }
    if (lines.advance()) {
      boolean hasRows = lines.startsWith("# Rows");
      lines.unread();
      for (int k = hasRows ? count("Rows") : 0; k > 0; k--) {
        String name = name(1);
        if (!primal) {
          rowNames.add(claims.kept(name));
          duals.add(claims.number(lines.word(lines.size() - 1)));
        }
      }
    }
  }

  private void basis(boolean named) throws IOException {
    int columns = count("Columns");
    if (!named) {
      claims.requireColumns(columns);
    }
    for (int k = 0; k < columns; k++) {
      int column = named ? claims.column(name(1)) : k;
      claims.place(column, place(named, k));
    }
    int rows = count("Rows");
    for (int k = 0; k < rows; k++) {
      String name = named ? name(1) : "";
      if (k == rowNames.size()) {
        rowNames.add(claims.kept(name));
      }
      places.add(place(named, k));
    }
  }

  /** Without names, all the codes of a list stand on one line. */
  private Guess.Place place(boolean named, int position) throws IOException {
    if (!named && position == 0) {
      lines.require("the end of its basis");
    }
    return place(lines, lines.word(named ? lines.size() - 1 : position));
  }

  private static Guess.Place place(WordLines lines, String code) {
    return switch (code) {
      case "1" -> Guess.Place.BASIC;
      case "2" -> Guess.Place.AT_UPPER;
      case "0", "3", "4" -> Guess.Place.AT_LOWER;
      default -> throw lines.expected("a basis status from 0 to 4");
    };
  }

  private int count(String list) throws IOException {
    lines.require("its list of " + list.toLowerCase(Locale.ROOT));
    if (!lines.text().matches("# " + list + " -?\\d{1,9}")) {
      throw lines.expected("'# " + list + "' and their number");
    }
    return Integer.parseInt(lines.word(2));
  }

  /** Moves to the next entry, and returns what stands before its last words. */
  private String name(int lastWords) throws IOException {
    lines.require("the end of its list");
    lines.requireWords(lastWords + 1, "a name and a number");
    return lines.join(0, lines.size() - lastWords);
  }

  /** Reads the style -1, in which order stands for names, and three flags say what a line holds. */
  static void parseUnnamed(WordLines lines, SolutionDraft claims) throws IOException {
    lines.require("its sizes");
    int columns = lines.count(0, "the number of columns");
    int rows = lines.count(1, "the number of rows");
    claims.requireColumns(columns);
    int values = flag(lines, "Primal solution");
    int duals = flag(lines, "Dual solution");
    int places = flag(lines, "Basis");
    heading(lines, "Columns");
    for (int j = 0; j < columns; j++) {
      unnamedLine(lines, values + duals + places);
      if (values > 0) {
        claims.value(j, lines.word(0));
      }
      if (places > 0) {
        claims.place(j, place(lines, lines.word(values + duals)));
      }
    }
    heading(lines, "Rows");
    for (int i = 0; i < rows; i++) {
      unnamedLine(lines, values + duals + places);
      claims.row(
          "",
          duals > 0 ? lines.word(values) : null,
          places > 0 ? place(lines, lines.word(values + duals)) : null);
    }
  }

  /** Returns the number of words that a flag adds to each line. */
  private static int flag(WordLines lines, String part) throws IOException {
    lines.require("its line for '" + part + "'");
    if (!lines.text().matches("[TF] " + part)) {
      throw lines.expected("T or F and '" + part + "'");
    }
    return lines.startsWith("T") ? 1 : 0;
  }

  private static void heading(WordLines lines, String list) throws IOException {
    lines.require("its list of " + list.toLowerCase(Locale.ROOT));
    if (!lines.text().equals(list)) {
      throw lines.expected("'" + list + "'");
    }
  }

  private static void unnamedLine(WordLines lines, int words) throws IOException {
    lines.require("the end of its list");
    if (lines.size() != words) {
      throw lines.expected(words + " numbers");
    }
  }

  static void parseTables(WordLines lines, SolutionDraft claims) throws IOException {
    boolean ofRows = false;
    boolean hasType = false;
    for (lines.require("its columns");
        !lines.startsWith("Model status");
        lines.require("the model status")) {
      ofRows |= lines.text().equals("Rows");
      if (lines.isCount(0)) {
        tableLine(lines, claims, ofRows, hasType);
      } else if (lines.startsWith("Index")) {
        hasType = lines.text().endsWith("Type Name");
      } else if (lines.size() > 1) {
        throw lines.expected("a line of a table");
      }
    }
  }

  private static void tableLine(
      WordLines lines, SolutionDraft claims, boolean ofRow, boolean hasType) {
    boolean hasStatus = !claims.isNumber(lines.word(1));
    Guess.Place place =
        !hasStatus
            ? null
            : switch (lines.word(1)) {
              case "BS" -> Guess.Place.BASIC;
              case "UB" -> Guess.Place.AT_UPPER;
              default -> Guess.Place.AT_LOWER;
            };
    int first = hasStatus ? 2 : 1;
    int numbers = lines.size() - first - (hasType ? 2 : 1);
    boolean hasDual = numbers >= TABLE_NUMBERS && claims.isNumber(lines.word(first + 3));
    String name = lines.word(lines.size() - 1);
    if (ofRow) {
      claims.row(name, hasDual ? lines.word(first + 3) : null, place);
      return;
    }
    int column = claims.column(name);
    if (numbers >= TABLE_NUMBERS - 1) {
      claims.value(column, lines.word(first + 2));
    }
    claims.place(column, place);
  }
}
