package dev.farkas.formats.internal.solution;

import dev.farkas.api.Guess;
import dev.farkas.api.Row;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.formats.internal.text.BadInput;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** MPS basis files. They list what differs from all rows basic and all columns at lower bounds. */
final class BasisParser {
  private BasisParser() {}

  static void parse(WordLines lines, SolutionDraft claims) throws IOException {
    lines.require("its name");
    claims.expectBasis();
    Names names = SolutionNames.rows(claims.program());
    Map<String, Row> rows = new HashMap<>();
    BitSet listed = new BitSet();
    for (Row row : claims.program().rows()) {
      rows.put(names.get(row.index()), row);
    }
    for (lines.require("ENDATA"); !lines.startsWith("ENDATA"); lines.require("ENDATA")) {
      String code = lines.word(0).toUpperCase(Locale.ROOT);
      switch (code) {
        case "XU", "XL" -> {
          lines.requireWords(3, "a column and a row after " + code);
          claims.place(claims.column(lines.word(1)), Guess.Place.BASIC);
          Row row = rows.get(lines.word(2));
          if (row == null) {
            throw SolutionDraft.unknown("row", lines.word(2));
          }
          if (listed.get(row.index())) {
            throw new BadInput("the row " + Text.quoted(lines.word(2)) + " is listed twice");
          }
          listed.set(row.index());
          claims.row(
              row.name(), null, code.equals("XU") ? Guess.Place.AT_UPPER : Guess.Place.AT_LOWER);
        }
        case "UL" -> claims.place(claims.column(lines.word(1)), Guess.Place.AT_UPPER);
        case "LL" -> claims.place(claims.column(lines.word(1)), Guess.Place.AT_LOWER);
        case "BS" -> claims.place(claims.column(lines.word(1)), Guess.Place.BASIC);
        case "ROWS", "OBJSENSE" -> throw new BadInput("this is a model, not a solution or a basis");
        default -> {
          if (!code.startsWith("*")) {
            throw lines.expected("XU, XL, UL, LL or ENDATA");
          }
        }
      }
    }
  }
}
