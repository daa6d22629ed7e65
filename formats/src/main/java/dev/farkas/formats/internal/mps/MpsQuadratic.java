package dev.farkas.formats.internal.mps;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Draft;
import dev.farkas.formats.internal.model.DraftColumn;
import dev.farkas.formats.internal.model.Warnings;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Fields;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** The matrix Q of an objective cost·x + x·Qx/2, given by one triangle or whole. */
final class MpsQuadratic {
  private record Cell(DraftColumn row, DraftColumn column) {
    @Override
    public String toString() {
      return "(" + Text.quoted(row.name) + ", " + Text.quoted(column.name) + ")";
    }
  }

  private record Entry(BigFraction value, boolean whole, long line) {}

  private final Draft draft;
  private final Warnings warnings;
  private final Map<Cell, Entry> entries = new LinkedHashMap<>();

  MpsQuadratic(Draft draft, Warnings warnings) {
    this.draft = draft;
    this.warnings = warnings;
  }

  boolean makesSense(Fields fields) {
    return fields.size() % 2 == 1
        && fields.size() > 1
        && draft.columns.containsKey(fields.get(0))
        && draft.columns.containsKey(fields.get(1));
  }

  void read(Fields fields, boolean whole, long line) {
    if (fields.size() % 2 == 0 || fields.size() == 1) {
      throw fields.expected("two column names and a number");
    }
    for (int k = 1; k < fields.size(); k += 2) {
      Cell cell =
          new Cell(
              draft.lateColumn(fields.get(0), warnings), draft.lateColumn(fields.get(k), warnings));
      BigFraction value = draft.expander.fraction(fields.number(k + 1).requireFinite());
      if (entries.putIfAbsent(cell, new Entry(value, whole, line)) != null) {
        warnings.warn(
            "Q has an entry for %s and %s again; the first value counts",
            cell.row.name, cell.column.name);
      }
    }
  }

  void finish() {
    for (Map.Entry<Cell, Entry> item : entries.entrySet()) {
      Cell cell = item.getKey();
      Entry entry = item.getValue();
      Entry mirror = entries.get(new Cell(/* row= */ cell.column, /* column= */ cell.row));
      int i = cell.row.index;
      int j = cell.column.index;
      boolean mirrored = mirror != null && (entry.whole || mirror.whole);
      if (mirror == null
          ? entry.whole && entry.value.signum() != 0
          : mirrored && !entry.value.equals(mirror.value)) {
        throw new BadInput(
            entry.line,
            "Q is not symmetric at "
                + cell
                + "; QMATRIX lists both triangles, and QUADOBJ lists one");
      }
      if (mirror != null && !mirrored && i < j) {
        warnings.warnAt(
            Math.max(entry.line, mirror.line),
            "QUADOBJ lists one triangle of Q, but has entries for %s and %s in both orders; they add up."
                + " If the file lists the whole matrix, name the section QMATRIX",
            cell.row.name,
            cell.column.name);
      }
      if (!mirrored || i <= j) {
        draft.products.add(new Draft.Product(i, j, i == j ? entry.value.divide(2) : entry.value));
      }
    }
  }
}
