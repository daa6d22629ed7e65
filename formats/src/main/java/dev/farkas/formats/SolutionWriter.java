package dev.farkas.formats;

import dev.farkas.api.Column;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sensitivity;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.formats.internal.solution.SolutionNames;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/**
 * Writes the files that other solvers start from, and that {@link Solution} reads. Blanks in names
 * become underscores, and a name that is then another's gets a number.
 */
public final class SolutionWriter {
  /** So many digits tell all doubles apart. */
  private static final int DIGITS = 17;

  private SolutionWriter() {}

  /**
   * Writes each column's name and value, rounded to 17 digits. Flushes the writer and leaves it
   * open.
   */
  public static void writeValues(LinearProgram program, RationalVector point, Writer out)
      throws IOException {
    out.write(
        "# Objective value = "
            + NumberText.decimal(NumberText.approximateObjective(program, point), DIGITS)
            + "\n");
    Names columns = SolutionNames.columns(program);
    for (Column column : program.columns()) {
      BigDecimal value =
          NumberText.approximate(point.numerator(column.index()), point.denominator());
      out.write(columns.get(column.index()) + " " + NumberText.decimal(value, DIGITS) + "\n");
    }
    out.flush();
  }

  /** Writes an optimal basis in the MPS basis format. Flushes the writer and leaves it open. */
  public static void writeBasis(Sensitivity basis, Writer out) throws IOException {
    LinearProgram program = basis.optimum().program();
    out.write(("NAME          " + Names.word(program.name())).strip() + "\n");
    Names columns = SolutionNames.columns(program);
    Names rows = SolutionNames.rows(program);
    int row = -1;
    for (Column column : program.columns()) {
      Guess.Place place = basis.columnPlaces().get(column.index());
      if (place == Guess.Place.BASIC) {
        // The format pairs each basic column with some row that is not.
        do {
          row++;
        } while (basis.rowPlaces().get(row) == Guess.Place.BASIC);
        String code = basis.rowPlaces().get(row) == Guess.Place.AT_UPPER ? "XU" : "XL";
        out.write(" %s %-8s  %s\n".formatted(code, columns.get(column.index()), rows.get(row)));
      } else if (place == Guess.Place.AT_UPPER) {
        // Clp skips a line without a third field, whatever its code.
        out.write(" UL %-8s  _dummy_\n".formatted(columns.get(column.index())));
      }
    }
    out.write("ENDATA\n");
    out.flush();
  }
}
