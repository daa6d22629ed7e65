package dev.farkas.formats.display;

import dev.farkas.api.Column;
import dev.farkas.api.Indicator;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Interval;
import dev.farkas.api.SparseVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Why a program with logical constraints cannot be stated in rows alone. */
public final class NoBigM {
  private static final int MOST_NAMED = 3;

  private NoBigM() {}

  /** Names the first indicator that is left, and the user's variables whose bounds it lacks. */
  public static Optional<String> in(IntegerProgram program) {
    return program.reformulation().program().indicators().stream()
        .findFirst()
        .map(first -> text(first, program.relaxation().columns()));
  }

  private static String text(Indicator side, List<Column> columns) {
    List<String> lacking = new ArrayList<>();
    SparseVector terms = side.coefficients();
    for (int k = 0; k < terms.nonzeros() && terms.index(k) < columns.size(); k++) {
      Column column = columns.get(terms.index(k));
      boolean isLower = side.sides().lower().isPresent() == terms.numerator(k).signum() > 0;
      Interval bounds = column.bounds();
      if ((isLower ? bounds.lower() : bounds.upper()).isEmpty()) {
        lacking.add(Text.quoted(column.name()) + (isLower ? " a lower" : " an upper") + " bound");
      }
    }
    String remedy =
        lacking.isEmpty() || lacking.size() > MOST_NAMED
            ? "bound its variables"
            : "give " + String.join(" and ", lacking);
    return Text.quoted(side.name()) + " has no big M; " + remedy;
  }
}
