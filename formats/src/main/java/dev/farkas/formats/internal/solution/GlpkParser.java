package dev.farkas.formats.internal.solution;

import dev.farkas.api.Guess;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import java.io.IOException;

/**
 * What {@code glpsol} writes with {@code -w}, where order stands for names, and with {@code -o}.
 */
final class GlpkParser {
  private GlpkParser() {}

  static void parse(WordLines lines, Claims claims) throws IOException {
    next(lines);
    if (!lines.text().matches("s (bas|ipt|mip) .*")) {
      throw lines.expected("the line 's bas', 's ipt' or 's mip'");
    }
    boolean hasBasis = lines.word(1).equals("bas");
    boolean hasDuals = !lines.word(1).equals("mip");
    int rows = lines.count(2, "the number of rows");
    int columns = lines.count(3, "the number of columns");
    if (columns != claims.program().columns().size()) {
      throw Claims.otherSize(columns, claims.program());
    }
    int value = hasBasis ? 3 : 2;
    for (int i = 1; i <= rows; i++) {
      entry(lines, "i " + i + " ");
      claims.row(
          "",
          hasDuals ? lines.word(value + 1) : null,
          hasBasis ? place(lines, lines.word(2)) : null);
    }
    for (int j = 0; j < columns; j++) {
      entry(lines, "j " + (j + 1) + " ");
      claims.value(j, lines.word(value));
      if (hasBasis) {
        claims.place(j, place(lines, lines.word(2)));
      }
    }
    entry(lines, "e");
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

  static void parseReport(WordLines lines, Claims claims) throws IOException {
    String table = "";
    boolean hasBasis = false;
    for (lines.require("its tables");
        !lines.startsWith("End of output");
        lines.require("its last line, 'End of output'")) {
      if (lines.startsWith("No. ")) {
        table = lines.word(1);
        hasBasis = lines.word(3).equals("St");
      } else if (lines.isCount(0)) {
        if (table.isEmpty()) {
          throw lines.expected("the headings of a table before its first line");
        }
        reportLine(lines, claims, table.equals("Row"), hasBasis);
      }
    }
    if (!table.equals("Column")) {
      throw new BadInput("the report has no table of columns");
    }
  }

  private static void reportLine(WordLines lines, Claims claims, boolean ofRow, boolean hasBasis)
      throws IOException {
    String name = lines.word(1);
    int at = 2;
    if (lines.size() == at) {
      // A long name has a line to itself.
      lines.require("the values of " + Text.quoted(name));
      at = 0;
    }
    Guess.Place place = hasBasis ? place(lines, lines.word(at)) : null;
    if (ofRow) {
      claims.row(name, null, place);
      return;
    }
    int column = claims.column(name);
    claims.value(column, lines.word(hasBasis || lines.word(at).equals("*") ? at + 1 : at));
    if (place != null) {
      claims.place(column, place);
    }
  }

  private static Guess.Place place(WordLines lines, String status) {
    return switch (status) {
      case "b", "B" -> Guess.Place.BASIC;
      case "u", "NU" -> Guess.Place.AT_UPPER;
      case "l", "f", "s", "NL", "NF", "NS" -> Guess.Place.AT_LOWER;
      default -> throw lines.expected("a basis status");
    };
  }
}
