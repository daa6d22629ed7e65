package dev.farkas.formats.internal.solution;

import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Where the names and the values stand in a table with a header, as spreadsheets and data frames
 * save it.
 */
record TableLayout(char separator, int name, int value) {
  private static final List<String> NAMES = List.of("name", "variable", "var", "column");
  private static final List<String> VALUES = List.of("value", "val", "primal", "solution");

  /** Returns the layout that a header gives, unless it is that of a plain list. */
  static Optional<TableLayout> of(String header) {
    for (char separator : ",;\t|".toCharArray()) {
      List<String> cells = cells(header.toLowerCase(Locale.ROOT), separator);
      int name = place(cells, NAMES);
      int value = place(cells, VALUES);
      if (name >= 0 && value >= 0 && (cells.size() > 2 || value < name)) {
        return Optional.of(new TableLayout(separator, name, value));
      }
    }
    return Optional.empty();
  }

  private static int place(List<String> cells, List<String> headings) {
    return headings.stream()
        .mapToInt(cells::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Takes the rest of the lines as rows of this table. */
  void parse(WordLines lines, SolutionDraft claims) throws IOException {
    boolean any = false;
    while (lines.advance()) {
      List<String> cells = cells(lines.raw(), separator);
      if (cells.size() <= Math.max(name, value)) {
        throw lines.expected("a name and a value under their headings");
      }
      if (!cells.get(name).isEmpty() || !cells.get(value).isEmpty()) {
        claims.value(claims.column(cells.get(name)), cells.get(value));
        any = true;
      }
    }
    if (!any) {
      throw new BadInput("the table has a header, but no values");
    }
  }

  /** Returns no cells for a line whose quotes do not pair up. */
  private static List<String> cells(String line, char separator) {
    try (CSVParser parser =
        CSVParser.parse(
            line,
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get())) {
      return parser.stream().flatMap(CSVRecord::stream).map(Lines::strip).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
