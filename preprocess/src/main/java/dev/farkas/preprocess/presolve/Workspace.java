package dev.farkas.preprocess.presolve;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Ratio;
import java.util.ArrayList;
import java.util.List;

/** A program being reduced, always to be minimised, with the undo of each reduction so far. */
final class Workspace {
  final List<Line> rows = new ArrayList<>();
  final List<Line> columns = new ArrayList<>();
  final List<Undo> history = new ArrayList<>();

  /** What the reductions have added to the objective. */
  Ratio offset = Ratio.ZERO;

  int removals;

  Workspace(LinearProgram program, Runnable checkpoint) {
    for (Column column : program.columns()) {
      columns.add(new Line(column.index(), Range.of(column.bounds())));
    }
    for (int j = 0; j < program.hessian().size(); j++) {
      columns.get(j).curved = program.hessian().get(j).nonzeros() > 0;
    }
    SparseVector cost = program.cost();
    for (int k = 0; k < cost.nonzeros(); k++) {
      Ratio value = new Ratio(cost.numerator(k), cost.denominator());
      if (cost.denominator().bitLength() > Presolve.LONGEST_BITS) {
        // One long denominator is every cost's, until it is cancelled.
        checkpoint.run();
        value = value.reduced();
      }
      columns.get(cost.index(k)).cost = program.sense().sign() > 0 ? value : value.negate();
    }
    for (Row row : program.rows()) {
      if (row.index() % 256 == 0) {
        checkpoint.run();
      }
      Line line = new Line(row.index(), Range.of(row.sides()));
      rows.add(line);
      SparseVector terms = row.coefficients();
      for (int k = 0; k < terms.nonzeros(); k++) {
        add(line, columns.get(terms.index(k)), new Ratio(terms.numerator(k), terms.denominator()));
      }
    }
  }

  void add(Line row, Line column, Ratio value) {
    Entry entry = new Entry(row, column, value);
    entry.placeInRow = row.size();
    entry.placeInColumn = column.size();
    row.entries.add(entry);
    column.entries.add(entry);
    touch(entry);
  }

  void remove(Entry entry) {
    Entry lastInRow = entry.row.entries.get(entry.row.size() - 1);
    lastInRow.placeInRow = entry.placeInRow;
    entry.row.entries.set(entry.placeInRow, lastInRow);
    entry.row.entries.remove(entry.row.size() - 1);
    Entry lastInColumn = entry.column.entries.get(entry.column.size() - 1);
    lastInColumn.placeInColumn = entry.placeInColumn;
    entry.column.entries.set(entry.placeInColumn, lastInColumn);
    entry.column.entries.remove(entry.column.size() - 1);
    touch(entry);
  }

  /** Removes a row or column with its entries. */
  void remove(Line line) {
    while (line.size() > 0) {
      remove(line.entries.get(line.size() - 1));
    }
    line.removed = true;
    removals++;
  }

  /** Sets the bounds of a column or the sides of a row. */
  void confine(Line line, Range range) {
    line.range = range;
    line.pending = true;
    for (Entry entry : line.entries) {
      touch(entry);
    }
  }

  /** Moves a row's sides, which rules on its columns need not hear of. */
  void shift(Line row, Ratio amount) {
    row.range = row.range.minus(amount);
    row.pending = true;
  }

  private static void touch(Entry entry) {
    entry.row.activity = null;
    entry.row.pending = true;
    entry.column.pending = true;
  }
}
