package dev.farkas.formats.svm;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads CSV and LIBSVM files, told apart by content. Faults are {@code ModelFormatException}s. */
public final class DataReader {
  private final @Nullable String labelColumn;
  private final Consumer<String> warnings;

  private DataReader(@Nullable String labelColumn, Consumer<String> warnings) {
    this.labelColumn = labelColumn;
    this.warnings = warnings;
  }

  /** Returns the reader that takes labels from the last column and drops warnings. */
  public static DataReader standard() {
    return new DataReader(null, warning -> {});
  }

  /** Returns a reader that takes labels from the column of this name, or number from 1. */
  public DataReader withLabelColumn(String column) {
    return new DataReader(column, warnings);
  }

  /** Returns a reader that reports each column that it treats specially. */
  public DataReader withWarnings(Consumer<String> listener) {
    return new DataReader(labelColumn, listener);
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
  public DataSet read(InputStream stream, String name) throws IOException {
    Consumer<String> located = warning -> warnings.accept(Text.located(name, 0, warning));
    return new Lines(stream).parsedBy(name, lines -> parse(lines, located));
  }

  private DataSet parse(Lines lines, Consumer<String> located) throws IOException {
    DataLines text = new DataLines(lines);
    if (!LibsvmParser.recognises(text.sample())) {
      DataSet data = new CsvParser(text, labelColumn, located).parse();
      if (lines.firstLegacyLine() > 0) {
        located.accept(
            "line " + lines.firstLegacyLine() + " is not UTF-8 and is read as Windows-1252");
      }
      return data;
    }
    if (labelColumn != null && !labelColumn.equals("1")) {
      throw new BadInput(0, "this is a LIBSVM file, whose label comes first; drop --label");
    }
    return new LibsvmParser(text).parse();
  }
}
