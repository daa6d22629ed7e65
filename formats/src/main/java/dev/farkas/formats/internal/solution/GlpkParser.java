package dev.farkas.formats.internal.solution;

import dev.farkas.api.Guess;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code glpsol} writes with {@code -w}, where order stands for names, and with {@code -o}.
 * HiGHS writes both too, with a row for the objective, and leaves out whatever it does not have.
 */
final class GlpkParser {
  private record RowLine(String value, @Nullable String dual, Guess.@Nullable Place place) {}

  private GlpkParser() {}

  static void parse(WordLines lines, SolutionDraft claims) throws IOException {
    next(lines);
    if (!lines.text().matches("s (bas|ipt|mip) .*")) {
      throw lines.expected("the line 's bas', 's ipt' or 's mip'");
    }
    boolean isBasic = lines.word(1).equals("bas");
    boolean hasDuals = !lines.word(1).equals("mip");
    int rows = lines.count(2, "the number of rows");
    int columns = lines.count(3, "the number of columns");
    claims.requireColumns(columns);
    String objective = lines.word(lines.size() - 1);
    if (lines.word(4).matches("[uin]")) {
      if (!lines.advance()) {
        return;
      }
      lines.unread();
    }
    List<RowLine> rowLines = new ArrayList<>();
    for (int i = 1; i <= rows; i++) {
      entry(lines, "i " + i + " ");
      Guess.Place place = isBasic ? place(lines, 2, claims) : null;
      int value = place == null ? 2 : 3;
      rowLines.add(
          new RowLine(
              claims.kept(lines.word(value)),
              hasDuals ? claims.number(lines.word(value + 1)) : null,
              place));
    }
    dropObjective(rowLines, objective, claims);
    rowLines.forEach(row -> claims.row("", row.dual, row.place));
    for (int j = 0; j < columns; j++) {
      entry(lines, "j " + (j + 1) + " ");
      Guess.Place place = isBasic ? place(lines, 2, claims) : null;
      claims.value(j, lines.word(place == null ? 2 : 3));
      claims.place(j, place);
    }
    entry(lines, "e");
  }

  /** The objective's row may stand anywhere, and shows only by being basic and by its value. */
  private static void dropObjective(List<RowLine> rows, String objective, SolutionDraft claims) {
    for (int i = rows.size() - 1; i >= 0 && rows.size() > claims.program().rows().size(); i--) {
      if (rows.get(i).place == Guess.Place.BASIC && isNear(rows.get(i).value, objective)) {
        rows.remove(i);
        return;
      }
    }
  }

  /** The two are rounded to different numbers of digits. */
  private static boolean isNear(String first, String second) {
    try {
      double value = Double.parseDouble(first);
      return Math.abs(value - Double.parseDouble(second)) <= 1e-9 * (1 + Math.abs(value));
    } catch (NumberFormatException notDecimal) {
      return false;
    }
  }

  private static void entry(WordLines lines, String start) throws IOException {
    next(lines);
    if (!lines.startsWith(start)) {
      throw lines.expected("the line '" + start.strip() + "'");
    }
  }

  private static void next(WordLines lines) throws IOException {
    do {
      lines.require("its last line, 'e o f'");
    } while (lines.word(0).equals("c"));
  }

  static void parseReport(WordLines lines, SolutionDraft claims) throws IOException {
    String table = "";
    boolean hasBasis = false;
    boolean mayBeBare = false;
    lines.require("its tables");
    while (!lines.startsWith("End of output")) {
      if (lines.startsWith("Status:")) {
        mayBeBare = lines.text().matches(".*(UNDEFINED|INFEASIBLE|EMPTY|UNBOUNDED).*");
      } else if (lines.startsWith("No. ")) {
        table = lines.word(1);
        hasBasis = lines.word(3).equals("St");
      } else if (lines.isCount(0)) {
        if (table.isEmpty()) {
          throw lines.expected("the headings of a table before its first line");
        }
        reportLine(lines, claims, table.equals("Row"), hasBasis);
      }
      if (!lines.advance()) {
        if (mayBeBare && table.isEmpty()) {
          return;
        }
        throw new BadInput("the file ends before its last line, 'End of output'");
      }
    }
    if (!table.equals("Column")) {
      throw new BadInput("the report has no table of columns");
    }
  }

  private static void reportLine(
      WordLines lines, SolutionDraft claims, boolean ofRow, boolean hasBasis) throws IOException {
    String name = lines.word(1);
    int at = 2;
    if (lines.size() == at) {
      // A long name has a line to itself.
      lines.require("the values of " + Text.quoted(name));
      at = 0;
    }
    Guess.Place place = hasBasis ? place(lines, at, claims) : null;
    if (ofRow) {
      claims.row(name, null, place);
      return;
    }
    int column = claims.column(name);
    claims.value(column, lines.word(place != null || lines.word(at).equals("*") ? at + 1 : at));
    claims.place(column, place);
  }

  /** Returns null if the value stands where the status would. */
  private static Guess.@Nullable Place place(WordLines lines, int at, SolutionDraft claims) {
    if (claims.isNumber(lines.word(at))) {
      return null;
    }
    return switch (lines.word(at)) {
      case "b", "B" -> Guess.Place.BASIC;
      case "u", "NU" -> Guess.Place.AT_UPPER;
      case "l", "f", "s", "NL", "NF", "NS" -> Guess.Place.AT_LOWER;
      // HiGHS's sign for a column of a quadratic program that is neither basic nor at a bound.
      case "?", "??" -> Guess.Place.AT_LOWER;
      default -> throw lines.expected("a basis status");
    };
  }
}
