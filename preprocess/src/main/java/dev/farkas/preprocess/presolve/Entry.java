package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;

/** An immutable nonzero coefficient, with the places where its row and column keep it. */
final class Entry {
  final Line row;
  final Line column;
  final Ratio value;
  final int sign;
  final double approximation;
  int placeInRow;
  int placeInColumn;

  Entry(Line row, Line column, Ratio value, double approximation) {
    this.row = row;
    this.column = column;
    this.value = value;
    sign = value.signum();
    this.approximation = approximation;
  }

  /** Returns the line that crosses one of its own here. */
  Line across(Line own) {
    return own.equals(row) ? column : row;
  }
}
