package dev.farkas.formats.internal.solution;

import dev.farkas.formats.internal.text.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The solution files of CBC and Clp: an index, a name, a value and a dual on each line. The rows,
 * if they are there, come first, and only the indices that begin again tell where they end.
 */
final class CbcParser {
  private record Entry(long line, int index, String name, String value, @Nullable String dual) {}

  private CbcParser() {}

  static void parse(WordLines lines, SolutionDraft claims) throws IOException {
    lines.require("its status");
    claims.expectPoint();
    List<Entry> block = new ArrayList<>();
    boolean hadRows = false;
    while (lines.advance()) {
      Entry entry = entry(lines, claims);
      if (!hadRows && !block.isEmpty() && entry.index <= block.get(block.size() - 1).index) {
        block.forEach(row -> claims.row(row.name, row.dual, null));
        block.clear();
        hadRows = true;
      }
      block.add(entry);
    }
    for (Entry entry : block) {
      // Where zeros are left out, the first column may have a greater index than the last row.
      if (!hadRows
          && claims.find(entry.name).isEmpty()
          && claims.program().row(entry.name).isPresent()) {
        claims.row(entry.name, entry.dual, null);
        continue;
      }
      try {
        claims.value(claims.column(entry.name), entry.value);
      } catch (BadInput fault) {
        throw new BadInput(entry.line, fault.reason());
      }
    }
  }

  private static Entry entry(WordLines lines, SolutionDraft claims) {
    // Two stars mark a value beyond its bounds.
    int at = lines.word(0).equals("**") ? 1 : 0;
    String what = "an index, a name and a value";
    lines.requireWords(at + 3, what);
    return new Entry(
        lines.number(),
        lines.count(at, what),
        claims.kept(lines.word(at + 1)),
        claims.number(lines.word(at + 2)),
        lines.size() > at + 3 ? claims.number(lines.word(at + 3)) : null);
  }
}
