package dev.farkas.preprocess.presolve;

/** An immutable nonzero coefficient, with the places where its row and column keep it. */
final class Entry {
  final Line row;
  final Line column;
  final Rational value;
  final double approximation;
  int placeInRow;
  int placeInColumn;

  Entry(Line row, Line column, Rational value) {
    this.row = row;
    this.column = column;
    this.value = value;
    approximation = value.approximate();
  }
}
