package dev.farkas.bench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table whose first column names the row. It is printed as Markdown, or kept as a data file. */
public final class ResultTable {
  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  public ResultTable(List<String> headings) {
    this.headings = List.copyOf(headings);
  }

  public ResultTable(String... headings) {
    this(List.of(headings));
  }

  /** Adds a row with a cell for each heading. */
  public void row(List<String> cells) {
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException(cells + " do not fit the headings " + headings);
    }
    rows.add(List.copyOf(cells));
  }

  public void row(String... cells) {
    row(List.of(cells));
  }

  /** Spells a time or a ratio, with fewer decimals the larger it is. */
  public static String figure(double value) {
    return String.format(Locale.ROOT, value < 1 ? "%.3f" : value < 10 ? "%.2f" : "%.1f", value);
  }

  /** Spells a count, with commas between thousands. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public String markdown() {
    StringBuilder text = new StringBuilder(markdown(headings));
    text.append("|---|").append("--:|".repeat(headings.size() - 1)).append('\n');
    rows.forEach(cells -> text.append(markdown(cells)));
    return text.toString();
  }

  private static String markdown(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /** Returns the headings and then each row, as lines of tab-separated cells. */
  public String tabSeparated() {
    return Stream.concat(Stream.of(headings), rows.stream())
        .map(cells -> String.join("\t", cells) + "\n")
        .collect(Collectors.joining());
  }
}
