package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.linear.RowsAndColumns;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One finite end of a program: a side of a row, or a bound of a column. Immutable. */
public final class End {
  private final boolean row;
  private final int index;
  private final String name;
  private final boolean lower;
  private final BigFraction value;

  End(LinearProgram program, int place, boolean lower) {
    row = place < program.rows().size();
    index = row ? place : place - program.rows().size();
    name = row ? program.rows().get(index).name() : program.columns().get(index).name();
    this.lower = lower;
    value =
        RowsAndColumns.ends(program, place)
            .end(lower)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "a multiplier leans on an infinite end of '" + name + "'"));
  }

  /** Tells whether it is a side of a row, and not a bound of a column. */
  public boolean isSide() {
    return row;
  }

  /** Returns the index of its row or column. */
  public int index() {
    return index;
  }

  /** Returns the name of its row or column. */
  public String name() {
    return name;
  }

  /** Tells whether it is the lower end, and not the upper one. */
  public boolean isLower() {
    return lower;
  }

  /** Returns where it lies. */
  public BigFraction value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof End that
        && row == that.row
        && lower == that.lower
        && name.equals(that.name)
        && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(row, lower, name, value);
  }

  @Override
  public String toString() {
    return (row ? "row " : "bound ") + name + (lower ? " >= " : " <= ") + Fractions.text(value);
  }
}
