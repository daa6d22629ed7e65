package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An equation clears a column from the cost and from all other rows, which leaves it a {@link
 * SlackColumn}. That pays when the equation then goes too: it has one other entry, or the column's
 * bounds follow from the rows. Undoing adds the multiples taken to the equation's multiplier.
 */
record Substitution(Entry pivot, Ratio cost, List<Entry> others) implements Undo {
  private static final int LONGEST_COLUMN = 6;
  private static final int MOST_FILL = 3;

  /** A pivot far smaller than its neighbours would trouble a solver that works in doubles. */
  private static final double LEAST_PIVOT_SHARE = 0.01;

  /** Longer coefficients would cost the exact solve more than the smaller program saves. */
  private static final int LONGEST_COEFFICIENT_BITS = 64;

  /** Removes one column of an equation of two entries. */
  static boolean applyToPair(Workspace work, Line row) {
    if (row.size() != 2 || !row.range.isPoint()) {
      return false;
    }
    int sparser = row.entry(0).column.size() <= row.entry(1).column.size() ? 0 : 1;
    for (Entry pivot : List.of(row.entry(sparser), row.entry(1 - sparser))) {
      if (!pivot.column.quadratic && isHarmless(pivot)) {
        substitute(work, pivot);
        return true;
      }
    }
    return false;
  }

  /** Removes a short column that is as good as free. */
  static boolean applyToColumn(Workspace work, Line column) {
    Entry pivot = column.size() > LONGEST_COLUMN ? null : cheapestPivot(column);
    if (pivot == null
        || !Activity.isImplied(column, -1)
        || !Activity.isImplied(column, 1)
        || !isHarmless(pivot)) {
      return false;
    }
    work.confine(column, Range.FREE);
    substitute(work, pivot);
    return true;
  }

  private static @Nullable Entry cheapestPivot(Line column) {
    Entry best = null;
    for (int k = 0; k < column.size(); k++) {
      Entry entry = column.entry(k);
      int length = entry.row.size();
      int fill = (length - 1) * (column.size() - 1) - (length + column.size() - 1);
      if (length <= Presolve.LONGEST_LINE
          && fill <= MOST_FILL
          && (best == null || length < best.row.size())
          && tightSide(entry) != null) {
        best = entry;
      }
    }
    return best;
  }

  /** An inequality is as good as an equation if a free column's cost presses on it alone. */
  private static @Nullable Ratio tightSide(Entry entry) {
    Range sides = entry.row.range;
    if (sides.isPoint()) {
      return sides.lower;
    }
    int sign = entry.column.cost.signum() * entry.sign;
    return entry.column.size() == 1 && sign != 0 ? sides.end(-sign) : null;
  }

  private static boolean isHarmless(Entry pivot) {
    int rowBits = 0;
    for (int k = 0; k < pivot.row.size(); k++) {
      Entry entry = pivot.row.entry(k);
      if (isLong(entry)
          || Math.abs(pivot.approximation) < LEAST_PIVOT_SHARE * Math.abs(entry.approximation)) {
        return false;
      }
      rowBits =
          Math.max(
              rowBits,
              entry.value.compare(pivot.value) == 0 ? 1 : entry.value.over(pivot.value).bits());
    }
    int columnBits = 0;
    for (int k = 0; k < pivot.column.size(); k++) {
      Entry entry = pivot.column.entry(k);
      if (isLong(entry)) {
        return false;
      }
      columnBits = Math.max(columnBits, entry.equals(pivot) ? 0 : entry.value.reduced().bits());
    }
    return rowBits + columnBits <= LONGEST_COEFFICIENT_BITS
        && Math.max(pivot.row.range.bits(), pivot.column.cost.bits()) <= Presolve.LONGEST_BITS;
  }

  private static boolean isLong(Entry entry) {
    return entry.value.bits() > Presolve.LONGEST_BITS;
  }

  private static void substitute(Workspace work, Entry pivot) {
    Line row = pivot.row;
    Line column = pivot.column;
    Ratio side = Objects.requireNonNull(tightSide(pivot));
    work.confine(row, Range.exactly(side));
    List<Entry> others = new ArrayList<>(column.snapshot());
    others.remove(pivot);
    work.history.add(new Substitution(pivot, column.cost, others));
    for (Entry other : others) {
      Ratio multiple = other.value.over(pivot.value);
      for (int k = 0; k < row.size(); k++) {
        Entry entry = row.entry(k);
        subtract(work, other.row, entry.column, multiple.times(entry.value));
      }
      work.shift(other.row, multiple.times(side));
    }
    Ratio price = column.cost.over(pivot.value);
    if (price.signum() != 0) {
      for (int k = 0; k < row.size(); k++) {
        Entry entry = row.entry(k);
        entry.column.cost = entry.column.cost.minus(price.times(entry.value)).reduced();
      }
      work.offset = work.offset.plus(price.times(side));
    }
    SlackColumn.apply(work, column);
    if (!RedundantSides.apply(work, row)) {
      SingletonRow.apply(work, row);
    }
  }

  private static void subtract(Workspace work, Line row, Line column, Ratio amount) {
    row.rewritten = true;
    Ratio value = amount.negate();
    Line shorter = row.size() < column.size() ? row : column;
    for (int k = 0; k < shorter.size(); k++) {
      Entry entry = shorter.entry(k);
      if (entry.row.equals(row) && entry.column.equals(column)) {
        value = value.plus(entry.value);
        work.remove(entry);
        break;
      }
    }
    if (value.signum() != 0) {
      work.add(row, column, value.reduced());
    }
  }

  @Override
  public void restoreRows(Values y) {
    Ratio taken = y.reducedCost(pivot.column, cost, others).over(pivot.value);
    y.set(pivot.row, y.get(pivot.row).plus(taken).reduced());
  }
}
