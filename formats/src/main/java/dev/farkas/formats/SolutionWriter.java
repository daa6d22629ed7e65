package dev.farkas.formats;

import dev.farkas.api.Column;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sensitivity;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/**
 * Writes the files that other solvers start from, and that {@link Solution} reads. Blanks in names
 * become underscores.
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
    for (Column column : program.columns()) {
      BigDecimal value =
          NumberText.approximate(point.numerator(column.index()), point.denominator());
      out.write(word(column.name()) + " " + NumberText.decimal(value, DIGITS) + "\n");
    }
    out.flush();
  }

  /** Writes an optimal basis in the MPS basis format. Flushes the writer and leaves it open. */
  public static void writeBasis(Sensitivity basis, Writer out) throws IOException {
    LinearProgram program = basis.optimum().program();
    out.write(("NAME          " + word(program.name())).strip() + "\n");
    int row = -1;
    for (Column column : program.columns()) {
      Guess.Place place = basis.columnPlaces().get(column.index());
      if (place == Guess.Place.BASIC) {
        // The format pairs each basic column with some row that is not.
        do {
          row++;
        } while (basis.rowPlaces().get(row) == Guess.Place.BASIC);
        String code = basis.rowPlaces().get(row) == Guess.Place.AT_UPPER ? "XU" : "XL";
        out.write(
            " %s %-8s  %s\n"
                .formatted(code, word(column.name()), word(program.rows().get(row).name())));
      } else if (place == Guess.Place.AT_UPPER) {
        // Clp skips a line without a third field, whatever its code.
        out.write(" UL %-8s  _dummy_\n".formatted(word(column.name())));
      }
    }
    out.write("ENDATA\n");
    out.flush();
  }

  private static String word(String name) {
    return Text.printable(name).replace(' ', '_');
  }
}
