package dev.farkas.formats.svm;

import dev.farkas.formats.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;

/**
 * A row of a table.
 *
 * @param line where it starts in the file
 * @param texts its cells, stripped, up to the last that holds anything
 */
record Cells(long line, List<String> texts) {
  private static final Set<String> NO_VALUE =
      Set.of("na", "n/a", "nan", "null", "none", "?", "-", ".", "inf", "-inf", "#n/a", "#value!");

  static Cells of(long line, CSVRecord record) {
    List<String> texts = new ArrayList<>(record.size());
    for (String text : record.values()) {
      texts.add(Lines.strip(text));
    }
    while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
      texts.remove(texts.size() - 1);
    }
    return new Cells(line, texts);
  }

  String get(int column) {
    return column < texts.size() ? texts.get(column) : "";
  }

  int width() {
    return texts.size();
  }

  int filled() {
    return (int) texts.stream().filter(text -> !text.isEmpty()).count();
  }

  int numbers() {
    return (int) texts.stream().filter(Decimals::looksNumeric).count();
  }

  /** Tells whether it holds a number, or mostly marks for missing ones. */
  boolean looksLikeData() {
    long missing =
        texts.stream().filter(t -> NO_VALUE.contains(t.toLowerCase(Locale.ROOT))).count();
    return numbers() > 0 || 2 * missing >= filled();
  }
}
