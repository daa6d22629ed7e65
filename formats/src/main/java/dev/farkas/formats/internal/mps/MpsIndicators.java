package dev.farkas.formats.internal.mps;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Draft;
import dev.farkas.formats.internal.model.DraftColumn;
import dev.farkas.formats.internal.model.DraftRow;
import dev.farkas.formats.internal.model.Premise;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Fields;
import dev.farkas.formats.internal.text.Literal;
import org.apache.commons.numbers.fraction.BigFraction;

/** The INDICATORS section of an MPS file: IF, a row, a column, and 0 or 1. */
final class MpsIndicators {
  private final Draft draft;
  private final MpsRows rows;

  MpsIndicators(Draft draft, MpsRows rows) {
    this.draft = draft;
    this.rows = rows;
  }

  boolean makesSense(Fields fields) {
    return fields.size() == 4
        && rows.isDeclared(fields.get(1))
        && draft.columns.containsKey(fields.get(2));
  }

  void read(Fields fields, long line) {
    if (fields.size() != 4 || !fields.get(0).equalsIgnoreCase("IF")) {
      throw fields.expected("IF, a row name, a column name, and 0 or 1");
    }
    DraftRow row = rows.constraint(fields, 1);
    if (row.premise != null) {
      throw new BadInput(
          "row " + Text.quoted(row.name) + " has an indicator on line " + row.premise.line());
    }
    DraftColumn column = draft.columns.get(fields.get(2));
    if (column == null) {
      throw new BadInput("column " + Text.quoted(fields.get(2)) + " is not declared in COLUMNS");
    }
    Literal value = fields.number(3);
    if (value.signum() != 0 && !BigFraction.ONE.equals(draft.end(value))) {
      throw new BadInput("an indicator's value is 0 or 1, not " + Text.quoted(fields.get(3)));
    }
    draft.logic.imply(row, new Premise(column, value.signum() != 0, false, line));
  }
}
