package dev.farkas.formats.svm;

import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Expander;
import dev.farkas.formats.internal.text.Literal;
import dev.farkas.formats.internal.text.RowTerms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads a table of numbers with one column of labels. */
final class CsvParser {
  private static final int SAMPLE_ROWS = 200;

  private final DataLines lines;
  private final @Nullable String labelColumn;
  private final Consumer<String> warnings;
  private final Decimals decimals = new Decimals();
  private final Expander expander = new Expander();
  private final Labels labels = new Labels();
  private final List<SparseVector> points = new ArrayList<>();

  /** Records that wait for the decimal mark, by their place among the points. */
  private final Map<Integer, Cells> waiting = new LinkedHashMap<>();

  CsvParser(DataLines lines, @Nullable String labelColumn, Consumer<String> warnings) {
    this.lines = lines;
    this.labelColumn = labelColumn;
    this.warnings = warnings;
  }

  DataSet parse() throws IOException {
    Delimiter separator = Delimiter.of(lines.sample());
    try (CSVParser csv = separator.format().parse(lines.reader(separator::prepare))) {
      List<Cells> sample = new ArrayList<>();
      Cells row = next(csv);
      for (; row != null && sample.size() < SAMPLE_ROWS; row = next(csv)) {
        sample.add(row);
      }
      TableShape table = new TableShape(sample, labelColumn, warnings);
      table.records.forEach(record -> add(table, record));
      for (; row != null; row = next(csv)) {
        add(table, row);
      }
      if (!decimals.isSettled()) {
        assumeMark(table, separator);
      }
      waiting.forEach((place, record) -> convert(table, record, place));
      List<String> names = table.features.stream().map(table::name).toList();
      return new DataSet(names, List.copyOf(points), labels.all());
    }
  }

  private @Nullable Cells next(CSVParser csv) throws IOException {
    Iterator<CSVRecord> records = csv.iterator();
    long done = csv.getCurrentLineNumber();
    try {
      while (records.hasNext()) {
        Cells row = Cells.of(lines.lineNumber(done + 1), records.next());
        done = csv.getCurrentLineNumber();
        if (row.width() > 0) {
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInput(lines.lineNumber(done + 1), "a quote is opened and never closed");
      }
      throw e.getCause();
    }
  }

  private void add(TableShape table, Cells row) {
    if (row.width() > table.width) {
      throw new BadInput(
          row.line(),
          "the row has %d cells where the table has %d; is there a separator inside a value?"
              .formatted(row.width(), table.width));
    }
    for (int column : table.empty) {
      if (!row.get(column).isEmpty()) {
        throw fault(table, row, column, "there is a value, but the rows above have none");
      }
    }
    points.add(SparseVector.builder().build());
    if (!convert(table, row, points.size() - 1)) {
      waiting.put(points.size() - 1, row);
    }
    if (row.get(table.label).isEmpty()) {
      throw fault(table, row, table.label, "the label is missing");
    }
    labels.add(row.get(table.label));
  }

  /** Sets a point, and tells whether that could be done yet. */
  private boolean convert(TableShape table, Cells row, int place) {
    RowTerms terms = new RowTerms();
    boolean complete = true;
    int column = 0;
    try {
      for (int k = 0; k < table.features.size(); k++) {
        column = table.features.get(k);
        Literal value = decimals.read(row.get(column), row.line());
        complete &= value != null && terms.addFirst(k, value);
      }
      if (complete) {
        points.set(place, terms.build(expander, terms.scale(expander), 0));
      }
      return complete;
    } catch (BadInput fault) {
      boolean mayBeLabels = table.isText(column) && !row.get(column).isEmpty();
      String hint = mayBeLabels ? "; if the labels are there, give --label " + (column + 1) : "";
      throw fault(table, row, column, fault.reason() + hint);
    }
  }

  /** Points alone are decimal points, and commas alone between semicolons are decimal commas. */
  private void assumeMark(TableShape table, Delimiter separator) {
    boolean hasPoint = false;
    BadInput doubt = null;
    for (Cells row : waiting.values()) {
      for (int column : table.features) {
        String text = row.get(column);
        hasPoint |= text.indexOf('.') >= 0;
        if (doubt == null && text.indexOf(',') >= 0) {
          String why =
              "the comma of %s may mark decimals or thousands; save the numbers with decimal points"
                  + " and without grouping";
          doubt = fault(table, row, column, why.formatted(Text.quoted(text)));
        }
      }
    }
    if (doubt != null && (hasPoint || separator != Delimiter.SEMICOLON)) {
      throw doubt;
    }
    decimals.assume(doubt == null ? '.' : ',');
  }

  private static BadInput fault(TableShape table, Cells row, int column, String reason) {
    return new BadInput(row.line(), table.describe(column) + ": " + reason);
  }
}
