package dev.farkas.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A Markdown table whose first column names the row and whose others are aligned right. */
public final class Table {
  private final int width;
  private final List<String> lines = new ArrayList<>();

  /** Starts a table with these headings. */
  public Table(List<String> headings) {
    width = headings.size();
    row(headings);
    lines.add("|---|" + String.join("", Collections.nCopies(width - 1, "--:|")));
  }

  /** Starts a table with these headings. */
  public Table(String... headings) {
    this(List.of(headings));
  }

  /** Adds a row with a cell for each heading. */
  public void row(List<String> cells) {
    if (cells.size() != width) {
      throw new IllegalArgumentException(cells.size() + " cells under " + width + " headings");
    }
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  /** Adds a row with a cell for each heading. */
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

  /** Returns the table, each line ended by a line feed. */
  @Override
  public String toString() {
    return String.join("\n", lines) + "\n";
  }
}
