package dev.farkas.formats.svm;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The layout of a table, judged from its first rows: header, label column and feature columns. */
final class TableShape {
  private static final Set<String> LABEL_WORDS = Set.of("label", "class", "target");
  private static final int LISTED_NAMES = 8;

  /** The rows of the sample that are records. */
  final List<Cells> records;

  final int width;
  final int label;
  final List<Integer> features = new ArrayList<>();

  /** Columns with no name and, in the sample, no value. */
  final List<Integer> empty = new ArrayList<>();

  private final Cells header;

  TableShape(List<Cells> sample, @Nullable String labelColumn, Consumer<String> warnings) {
    List<Cells> numeric = sample.stream().filter(row -> row.numbers() > 0).toList();
    if (numeric.isEmpty()) {
      throw new BadInput(0, "no row of numbers was found; is this a CSV or LIBSVM file with data?");
    }
    int full = commonest(numeric, Cells::filled);
    int first = 0;
    while (sample.get(first).numbers() == 0 || sample.get(first).filled() < full) {
      first++;
    }
    int at = headerBefore(sample, first, full);
    if (at < 0 && namesItsColumns(sample.subList(first, sample.size()), labelColumn)) {
      at = first;
    }
    header = at < 0 ? new Cells(0, List.of()) : sample.get(at);
    records = sample.subList(at < 0 ? afterTitles(sample, first) : at + 1, sample.size());
    width = at < 0 ? commonest(numeric, Cells::width) : header.width();
    label = labelColumn == null ? defaultLabel(warnings) : find(labelColumn);
    for (int column = 0; column < width; column++) {
      if (column != label) {
        classify(column, labelColumn != null, warnings);
      }
    }
    if (features.isEmpty()) {
      throw new BadInput(0, "a table needs a label column and at least one column of numbers");
    }
  }

  private static int commonest(List<Cells> rows, ToIntFunction<Cells> measure) {
    Map<Integer, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(measure.applyAsInt(row), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .orElseThrow()
        .getKey();
  }

  /** Returns the last of the fullest rows of words above the data, or -1 if all are mere titles. */
  private static int headerBefore(List<Cells> sample, int first, int full) {
    int best = -1;
    int most = Math.max(2, full - 1);
    for (int k = 0; k < first; k++) {
      Cells row = sample.get(k);
      if (!row.looksLikeData() && row.filled() >= Math.min(most, full)) {
        best = k;
        most = Math.max(most, row.filled());
      }
    }
    return best;
  }

  /** Tells whether the first row is a header although some of its names are numbers. */
  private static boolean namesItsColumns(List<Cells> rows, @Nullable String labelColumn) {
    Cells top = rows.get(0);
    List<Cells> rest = rows.subList(1, rows.size());
    for (int k = 0; k < top.width() && !rest.isEmpty(); k++) {
      int column = k;
      String word = top.get(column);
      boolean isName =
          LABEL_WORDS.contains(word.toLowerCase(Locale.ROOT))
              || (word.equals(labelColumn) && !Decimals.looksNumeric(word));
      if (isName && rest.stream().noneMatch(row -> row.get(column).equals(word))) {
        return true;
      }
    }
    return false;
  }

  /** Without a header, a faulty first record must not pass for a title. */
  private static int afterTitles(List<Cells> sample, int first) {
    int start = 0;
    while (start < first
        && (sample.get(start).width() == 1 || !sample.get(start).looksLikeData())) {
      start++;
    }
    return start;
  }

  private int defaultLabel(Consumer<String> warnings) {
    int[] named = columns(name -> name.equalsIgnoreCase("label"));
    if (named.length != 1 || named[0] == width - 1) {
      return width - 1;
    }
    warnings.accept("the labels are taken from " + describe(named[0]) + ", not from the last");
    return named[0];
  }

  private int find(String labelColumn) {
    String wanted = Labels.normal(labelColumn);
    int[] found = columns(wanted::equals);
    found = found.length > 0 ? found : columns(wanted::equalsIgnoreCase);
    if (found.length > 1) {
      throw new BadInput(
          header.line(), "several columns are named " + Text.quoted(wanted) + "; give a number");
    }
    if (found.length == 1) {
      return found[0];
    }
    int number = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) : 0;
    if (number < 1 || number > width) {
      String names =
          header.texts().stream()
              .limit(LISTED_NAMES)
              .map(Text::quoted)
              .collect(Collectors.joining(", "));
      throw new BadInput(
          0,
          "there is no column %s; give a number from 1 to %d%s"
              .formatted(
                  Text.quoted(wanted),
                  width,
                  names.isEmpty() ? "" : " or a name, such as " + names));
    }
    return number - 1;
  }

  private int[] columns(Predicate<String> test) {
    return IntStream.range(0, header.width()).filter(k -> test.test(name(k))).toArray();
  }

  private void classify(int column, boolean labelIsChosen, Consumer<String> warnings) {
    boolean unnamed = header.get(column).isEmpty();
    if (unnamed && records.stream().allMatch(row -> row.get(column).isEmpty())) {
      empty.add(column);
    } else if (unnamed && column == 0 && header.width() > 0) {
      warnings.accept("column 1 has no name, so it is taken for row names and ignored");
    } else if (column > label
        && (labelIsChosen ? label > 0 : !features.isEmpty())
        && isText(column)) {
      warnings.accept(describe(column) + " follows the labels and holds no number; it is ignored");
    } else {
      features.add(column);
    }
  }

  /** Tells whether no record of the sample has a number in a column. */
  boolean isText(int column) {
    return records.stream().noneMatch(row -> Decimals.looksNumeric(row.get(column)));
  }

  String name(int column) {
    return header.get(column).isEmpty()
        ? Integer.toString(column + 1)
        : Labels.normal(header.get(column));
  }

  String describe(int column) {
    return "column "
        + (column + 1)
        + (header.get(column).isEmpty() ? "" : " (" + Text.quoted(name(column)) + ")");
  }
}
