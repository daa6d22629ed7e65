package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row or a column of a {@link Workspace}, which alone changes it. */
final class Line {
  /** Its index in the original program. */
  final int index;

  /** In no order. */
  final List<Entry> entries = new ArrayList<>();

  Range range;

  /** Of a column, when minimising. */
  Ratio cost = Ratio.ZERO;

  /** Whether it is a column with entries in Q. Its {@link #cost} is then only the linear part. */
  boolean curved;

  /** Of a column that was given a value. */
  @Nullable Ratio fixedAt;

  boolean removed;

  /** Whether anything that a rule looks at has changed since the rules last looked. */
  boolean pending = true;

  /** Of a row, until it changes. */
  @Nullable Activity activity;

  Line(int index, Range range) {
    this.index = index;
    this.range = range;
  }

  int size() {
    return entries.size();
  }

  /** Returns its entries as they stand, for an undo or for a loop that removes some. */
  List<Entry> snapshot() {
    return new ArrayList<>(entries);
  }
}
