package dev.farkas.formats.svm;

import dev.farkas.formats.internal.text.Lines;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What separates the cells of a table. Of two that serve equally well, the earlier is taken. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANKS(' ');

  private final char mark;

  Delimiter(char mark) {
    this.mark = mark;
  }

  /** Returns the one that best cuts the sample into numbers. */
  static Delimiter of(List<String> sample) throws IOException {
    Delimiter best = null;
    long bestScore = Long.MIN_VALUE;
    for (Delimiter separator : values()) {
      long score = separator == BLANKS && best != null ? Long.MIN_VALUE : separator.score(sample);
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best == null ? COMMA : best;
  }

  CSVFormat format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(mark)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  /** Returns a line as the CSV parser should see it. */
  String prepare(String line) {
    return this == BLANKS ? String.join(" ", Lines.words(line)) : line;
  }

  /** Returns the least long if this cuts too few lines to be the separator at all. */
  private long score(List<String> sample) throws IOException {
    long score = 0;
    int cut = 0;
    int withNumbers = 0;
    for (String line : sample) {
      Cells cells = cells(line);
      int numbers = cells.numbers();
      if (cells.width() > 1 && numbers > 0) {
        long uncut =
            cells.texts().stream().filter(t -> t.contains("\t") || t.contains(";")).count();
        score += 2L * numbers - cells.filled() - 2 * uncut + 1;
        cut++;
      }
      withNumbers += line.chars().anyMatch(Character::isDigit) && !line.startsWith("#") ? 1 : 0;
    }
    return cut > 0 && 3 * cut >= withNumbers ? score : Long.MIN_VALUE;
  }

  private Cells cells(String line) throws IOException {
    try (CSVParser parser = format().parse(new StringReader(prepare(line)))) {
      List<CSVRecord> records = parser.getRecords();
      return records.isEmpty() ? new Cells(0, List.of()) : Cells.of(0, records.get(0));
    } catch (UncheckedIOException quoteGoesOn) {
      return new Cells(0, List.of());
    }
  }
}
