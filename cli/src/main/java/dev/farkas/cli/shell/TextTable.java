package dev.farkas.cli.shell;

import java.util.ArrayList;
import java.util.List;

/** Lines of cells, aligned on the left. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();

  public TextTable row(String... cells) {
    rows.add(List.of(cells));
    // A line's last cell pushes nothing, however long it is.
    for (int i = 0; i < cells.length - 1; i++) {
      if (i == widths.size()) {
        widths.add(0);
      }
      widths.set(i, Math.max(widths.get(i), cells[i].length()));
    }
    return this;
  }

  /** Returns a cell filled to a width, and the gap that follows it. */
  public static String padded(String cell, int width) {
    return cell + " ".repeat(Math.max(0, width - cell.length()) + 2);
  }

  public String text(String indent) {
    StringBuilder text = new StringBuilder();
    for (List<String> cells : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < cells.size(); i++) {
        line.append(i < cells.size() - 1 ? padded(cells.get(i), widths.get(i)) : cells.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
