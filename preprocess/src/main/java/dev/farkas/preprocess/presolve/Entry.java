package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;

/** An immutable nonzero coefficient, with the places where its row and column keep it. */
final class Entry {
  final Line row;
  final Line column;
  final Ratio value;
  final double approximation;
  int placeInRow;
  int placeInColumn;

  Entry(Line row, Line column, Ratio value) {
    this.row = row;
    this.column = column;
    this.value = value;
    approximation = value.approximate();
  }
}
