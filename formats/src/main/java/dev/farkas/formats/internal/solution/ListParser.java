package dev.farkas.formats.internal.solution;

import dev.farkas.api.Column;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A name and a value on each line, as Gurobi, SCIP, scripts and spreadsheets write them. Names may
 * hold the separators, so the model's names decide where a line splits.
 */
final class ListParser {
  private static final String SEPARATORS = " ,;=:|";

  /** A title, a header and the like may stand before the first value. */
  private static final int MOST_TITLES = 10;

  /** Bounds the names tried on one line. */
  private static final int MOST_SPLITS = 100;

  private static final List<String> REMARKS =
      List.of(
          "solution status:",
          "objective value:",
          "no solution available",
          "=obj=",
          "=infeas=",
          "All other variables",
          "quadobjvar ",
          "qmatrixvar ");

  private ListParser() {}

  static void parse(WordLines lines, SolutionDraft claims) throws IOException {
    int titles = 0;
    boolean known = false;
    boolean begun = false;
    while (lines.advance()) {
      String text = withoutNotes(lines.text());
      boolean isHeader = lines.startsWith("# Objective value");
      if (!isHeader && take(text, claims)) {
        begun = true;
      } else if (isHeader || REMARKS.stream().anyMatch(lines::startsWith)) {
        known = true;
        if (isHeader || lines.startsWith("objective value:") || lines.startsWith("=obj=")) {
          claims.expectPoint();
        }
      } else if (!trimmed(text).isEmpty() && !text.startsWith("#") && !text.startsWith("//")) {
        if (claims.find(trimmed(text)).isPresent()) {
          throw new BadInput("the column " + Text.quoted(trimmed(text)) + " has no value");
        }
        Optional<TableLayout> table = begun ? Optional.empty() : TableLayout.of(lines.raw());
        if (table.isPresent()) {
          table.get().parse(lines, claims);
          return;
        }
        int split = lastSeparator(text);
        if (split > 0 && claims.isNumber(text.substring(split + 1))) {
          claims.value(claims.column(trimmed(text.substring(0, split))), text.substring(split + 1));
          begun = true;
        } else if (begun || ++titles > MOST_TITLES) {
          throw lines.expected("the name of a column and its value");
        }
      }
    }
    if (!begun && !known) {
      throw new BadInput(
          0, "this is no solution file: no line has the name of a column and its value");
    }
  }

  private static String withoutNotes(String line) {
    String text = line;
    for (String note : List.of(" (obj:", " #")) {
      int at = text.indexOf(note);
      text = at < 0 ? text : text.substring(0, at);
    }
    int end = text.length();
    while (end > 0 && isSeparator(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  /** Takes the value after the longest name that begins the text, and tells whether one does. */
  private static boolean take(String text, SolutionDraft claims) {
    int split = lastSeparator(text);
    for (int tries = 0; split > 0 && tries < MOST_SPLITS; tries++) {
      String name = text.substring(0, split);
      Optional<Column> column = claims.find(name).or(() -> claims.find(trimmed(name)));
      if (column.isPresent()) {
        claims.value(column.get().index(), trimmed(text.substring(split)));
        return true;
      }
      split = lastSeparator(name);
    }
    return false;
  }

  private static int lastSeparator(String text) {
    int at = text.length() - 1;
    while (at >= 0 && !isSeparator(text.charAt(at))) {
      at--;
    }
    return at;
  }

  /** Returns a field without the separators and quotes around it. */
  private static String trimmed(String field) {
    int from = 0;
    int to = field.length();
    while (from < to && isWrapping(field.charAt(from))) {
      from++;
    }
    while (from < to && isWrapping(field.charAt(to - 1))) {
      to--;
    }
    return field.substring(from, to);
  }

  private static boolean isWrapping(char c) {
    return isSeparator(c) || c == '"' || c == '\'';
  }

  private static boolean isSeparator(char c) {
    return SEPARATORS.indexOf(c) >= 0;
  }
}
