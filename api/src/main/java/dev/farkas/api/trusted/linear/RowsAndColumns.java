package dev.farkas.api.trusted.linear;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.util.Optional;

/** Numbers the rows of a program first, and its columns after them. */
public final class RowsAndColumns {
  private RowsAndColumns() {}

  public static int count(LinearProgram program) {
    return program.rows().size() + program.columns().size();
  }

  public static Interval ends(LinearProgram program, int place) {
    int rows = program.rows().size();
    return place < rows
        ? program.rows().get(place).sides()
        : program.columns().get(place - rows).bounds();
  }

  /** Returns a row's activity or a column's value, over a multiple of the point's denominator. */
  public static Quotient value(LinearProgram program, int place, RationalVector point) {
    int rows = program.rows().size();
    return place < rows
        ? Vectors.dot(program.rows().get(place).coefficients(), point)
        : Vectors.entry(point, place - rows);
  }

  /** Returns an end, unless it is infinite. */
  public static Optional<Quotient> end(LinearProgram program, int place, boolean isLower) {
    return end(ends(program, place), isLower);
  }

  static Optional<Quotient> end(Interval ends, boolean isLower) {
    var end = isLower ? ends.lower() : ends.upper();
    return end.isEmpty() ? Optional.empty() : Optional.of(Quotient.of(end.get()));
  }

  static String describe(LinearProgram program, int place) {
    int rows = program.rows().size();
    return place < rows
        ? "row '" + program.rows().get(place).name() + "'"
        : "column '" + program.columns().get(place - rows).name() + "'";
  }
}
