package dev.farkas.api.internal.model;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.internal.number.Fractions;
import java.util.Locale;
import java.util.StringJoiner;

/** A program as a person reads it in a debugger or a test report. */
public final class ProgramText {
  private static final int LARGEST_SPELLED_OUT = 40;

  private ProgramText() {}

  public static String of(LinearProgram program) {
    int rows = program.rows().size();
    int columns = program.columns().size();
    if (rows + columns > LARGEST_SPELLED_OUT) {
      return (program.name() + " (" + rows + " rows, " + columns + " columns)").strip();
    }
    StringJoiner text = new StringJoiner("; ");
    text.add(
        program.sense().name().toLowerCase(Locale.ROOT)
            + " "
            + terms(program, program.cost())
            + (program.hessian().isEmpty() ? "" : " + x.Qx/2 with Q = " + program.hessian())
            + (program.constant().signum() == 0 ? "" : " + " + Fractions.text(program.constant())));
    for (Row row : program.rows()) {
      text.add(row.name() + ": " + terms(program, row.coefficients()) + " in " + row.sides());
    }
    for (Column column : program.columns()) {
      text.add(column.name() + " in " + column.bounds());
    }
    return text.toString();
  }

  private static String terms(LinearProgram program, SparseVector vector) {
    StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
    for (int k = 0; k < vector.nonzeros(); k++) {
      text.add(
          Fractions.text(vector.value(k)) + " " + program.columns().get(vector.index(k)).name());
    }
    return text.toString();
  }
}
