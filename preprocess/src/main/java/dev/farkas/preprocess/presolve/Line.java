package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row or a column of a {@link Workspace}, which alone changes it. */
final class Line {
  private static final Entry[] NONE = {};

  /** Its index in the original program. */
  final int index;

  Range range;

  /** Of a column, when minimising. */
  Ratio cost = Ratio.ZERO;

  /** Whether it is a column with entries in Q. Its {@link #cost} is then only the linear part. */
  boolean quadratic;

  /** Of a column that was given a value. */
  @Nullable Ratio fixedAt;

  boolean removed;

  /** Whether anything that a rule looks at has changed since the rules last looked. */
  boolean pending = true;

  /** Of a row: whether it has gained an entry, and so is no longer part of the original one. */
  boolean rewritten;

  /** Of a row, once a rule has asked for them. */
  @Nullable Activity least;

  @Nullable Activity greatest;

  /** In no order. A plain array, since the rules scan it long before they are compiled. */
  private Entry[] entries;

  private int size;

  Line(int index, Range range, int room) {
    this.index = index;
    this.range = range;
    entries = new Entry[room];
  }

  int size() {
    return size;
  }

  Entry entry(int place) {
    return entries[place];
  }

  /** Returns its entries as they stand, for an undo or for a loop that removes some. */
  List<Entry> snapshot() {
    return Arrays.asList(Arrays.copyOf(entries, size));
  }

  /** Adds an entry, and returns its place. */
  int append(Entry entry) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 4 + size + size / 2);
    }
    entries[size] = entry;
    return size++;
  }

  /** Gives a place to the last entry instead, and returns that. */
  Entry vacate(int place) {
    entries[place] = entries[--size];
    return entries[place];
  }

  /** Lets go of the entries, which frees all that no undo needs. */
  void release() {
    entries = NONE;
    size = 0;
    forgetActivity();
  }

  void forgetActivity() {
    least = null;
    greatest = null;
  }
}
