package dev.farkas.solver.branch.domain;

import org.jspecify.annotations.Nullable;

/** The bounds of the columns. */
@FunctionalInterface
public interface Ends {
  /** Returns null for an infinite one. */
  @Nullable End end(int column, boolean isLower);

  /** Numbers the ends of columns or rows: the lower one, then the upper one. */
  static int slot(int index, boolean isLower) {
    return 2 * index + (isLower ? 0 : 1);
  }
}
