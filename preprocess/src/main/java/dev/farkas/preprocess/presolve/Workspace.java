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
  final List<Line> rows;
  final List<Line> columns;
  final List<Undo> history = new ArrayList<>();

  /** What the reductions have added to the objective. */
  Ratio offset = Ratio.ZERO;

  int removals;

  Workspace(LinearProgram program, Runnable checkpoint) {
    rows = new ArrayList<>(program.rows().size());
    columns = new ArrayList<>(program.columns().size());
    int[] lengths = new int[program.columns().size()];
    for (Row row : program.rows()) {
      count(row.coefficients(), lengths);
    }
    Range last = Range.FREE;
    for (Column column : program.columns()) {
      last = last.orOf(column.bounds());
      columns.add(new Line(column.index(), last, lengths[column.index()]));
    }
    readObjective(program, checkpoint);
    for (Row row : program.rows()) {
      if (row.index() % 256 == 0) {
        checkpoint.run();
      }
      last = last.orOf(row.sides());
      read(row.coefficients(), new Line(row.index(), last, row.coefficients().nonzeros()));
    }
  }

  private static void count(SparseVector terms, int[] lengths) {
    for (int k = 0; k < terms.nonzeros(); k++) {
      lengths[terms.index(k)]++;
    }
  }

  private void readObjective(LinearProgram program, Runnable checkpoint) {
    for (int j = 0; j < program.hessian().size(); j++) {
      columns.get(j).quadratic = program.hessian().get(j).nonzeros() > 0;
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
  }

  /** A run of equal coefficients shares one value. */
  private void read(SparseVector terms, Line row) {
    rows.add(row);
    Ratio value = Ratio.ZERO;
    double approximation = 0;
    for (int k = 0; k < terms.nonzeros(); k++) {
      if (!terms.numerator(k).equals(value.numerator())) {
        value = new Ratio(terms.numerator(k), terms.denominator());
        approximation = value.approximate();
      }
      link(new Entry(row, columns.get(terms.index(k)), value, approximation));
    }
  }

  private static void link(Entry entry) {
    entry.placeInRow = entry.row.append(entry);
    entry.placeInColumn = entry.column.append(entry);
  }

  /** Returns the number of rows and columns that it began with. */
  int size() {
    return rows.size() + columns.size();
  }

  void add(Line row, Line column, Ratio value) {
    Entry entry = new Entry(row, column, value, value.approximate());
    link(entry);
    row.rewritten = true;
    touch(entry, 1);
  }

  void remove(Entry entry) {
    entry.row.vacate(entry.placeInRow).placeInRow = entry.placeInRow;
    entry.column.vacate(entry.placeInColumn).placeInColumn = entry.placeInColumn;
    touch(entry, -1);
  }

  /** Removes a row or column with its entries. */
  void remove(Line line) {
    line.forgetActivity();
    while (line.size() > 0) {
      remove(line.entry(line.size() - 1));
    }
    line.removed = true;
    removals++;
  }

  /** Sets the bounds of a column or the sides of a row. */
  void confine(Line line, Range range) {
    touchAll(line, -1);
    line.range = range;
    line.pending = true;
    touchAll(line, 1);
  }

  /** Moves a row's sides, which rules on its columns need not hear of. */
  void shift(Line row, Ratio amount) {
    row.range = row.range.minus(amount);
    row.pending = true;
  }

  private static void touchAll(Line line, int sign) {
    for (int k = 0; k < line.size(); k++) {
      Entry entry = line.entry(k);
      if (entry.column.equals(line)) {
        touch(entry, sign);
      } else {
        entry.column.pending = true;
      }
    }
  }

  /** Notes that an entry's term has come, or for a negative sign that it has gone. */
  private static void touch(Entry entry, int sign) {
    Activity.update(entry, sign);
    entry.row.pending = true;
    entry.column.pending = true;
  }
}
