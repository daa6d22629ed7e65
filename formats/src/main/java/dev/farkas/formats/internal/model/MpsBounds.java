package dev.farkas.formats.internal.model;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Fields;
import dev.farkas.formats.internal.text.Literal;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** The BOUNDS section of an MPS file: a type, a set name or none, a column, a value or none. */
final class MpsBounds {
  private final Draft draft;
  private final Warnings warnings;
  private final MpsSet set;

  MpsBounds(Draft draft, Warnings warnings) {
    this.draft = draft;
    this.warnings = warnings;
    this.set = new MpsSet(MpsSection.BOUNDS, warnings);
  }

  boolean makesSense(Fields fields) {
    int at = columnField(fields);
    return at > 0
        && draft.columns.containsKey(fields.get(at))
        && (at + 1 == fields.size() || fields.isNumber(at + 1));
  }

  void read(Fields fields, long line) {
    int at = columnField(fields);
    if (at < 0) {
      throw fields.expected("a bound type, a set name, a column name and a number");
    }
    DraftColumn column = draft.columns.get(fields.get(at));
    if (column == null) {
      throw new BadInput("column " + Text.quoted(fields.get(at)) + " is not declared in COLUMNS");
    }
    Literal value = at + 1 < fields.size() ? fields.number(at + 1) : Literal.ZERO;
    if (set.counts(at == 1 ? "" : fields.get(1))) {
      apply(fields.get(0).toUpperCase(Locale.ROOT), column, value, line);
    }
  }

  /** Returns the place of the column's name, or -1 if the fields are too few or too many. */
  private int columnField(Fields fields) {
    int count = fields.size();
    if (count != 3) {
      return count == 4 ? 2 : count == 2 && !needsValue(fields.get(0)) ? 1 : -1;
    }
    boolean second = draft.columns.containsKey(fields.get(1));
    boolean third = draft.columns.containsKey(fields.get(2));
    if (needsValue(fields.get(0))) {
      return third && !second ? -1 : 1;
    }
    return second && !third ? 1 : 2;
  }

  private static boolean needsValue(String type) {
    return switch (type.toUpperCase(Locale.ROOT)) {
      case "FR", "MI", "PL", "BV", "SC" -> false;
      default -> true;
    };
  }

  private void apply(String type, DraftColumn column, Literal value, long line) {
    if (type.equals("BV") || type.equals("LI") || type.equals("UI")) {
      draft.declareInteger(column, line);
    }
    column.binaryByDefault = false;
    switch (type) {
      case "LO", "LI" -> lower(column, value);
      case "UP", "UI" -> upper(column, value);
      case "FX" -> {
        lower(column, value);
        upper(column, value);
      }
      case "FR" -> {
        lower(column, Literal.INFINITY.negate());
        column.upper = null;
      }
      case "MI" -> lower(column, Literal.INFINITY.negate());
      case "PL" -> column.upper = null;
      case "BV" -> {
        lower(column, Literal.ZERO);
        column.upper = BigFraction.ONE;
      }
      case "SC", "SI" ->
          throw new BadInput(
              "column "
                  + Text.quoted(column.name)
                  + " has a semi-continuous ("
                  + type
                  + ") bound, so the model is not a linear program");
      default ->
          throw new BadInput(
              Text.quoted(type) + " is not a bound type (UP, LO, FX, FR, MI, PL, BV, LI or UI)");
    }
  }

  private void lower(DraftColumn column, Literal value) {
    column.lower = draft.lower(value, column.name);
    column.hasLower = true;
  }

  private void upper(DraftColumn column, Literal value) {
    column.upper = draft.upper(value, column.name);
    if (value.signum() < 0 && !column.hasLower) {
      column.lower = null;
      warnings.warn(
          "column %s has a negative upper bound and no lower one so far, which makes the lower"
              + " bound -infinity",
          column.name);
    }
  }
}
